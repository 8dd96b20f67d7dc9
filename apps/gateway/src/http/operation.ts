import { problemSchema } from '@kapital/contracts/schemas';
import { applyDecorators, HttpCode } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBearerAuth, ApiBody, ApiConsumes, ApiOperation, ApiQuery, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { Role } from '../access/caller';

export const INSTITUTION_PATH = 'v1/institutions/:institution';

export interface OperationSpec {
  readonly summary: string;
  readonly description?: string;
  /** The least role that may call it. A viewer's route must change nothing, since it is not audited. */
  readonly role: Role;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  readonly consumes?: readonly string[];
  readonly status?: number;
  readonly response: z.ZodType;
  /** By default JSON. */
  readonly produces?: string;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    readonly operation?: OperationSpec;
  }
}

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output' = 'input'): object {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io });
}

/** Every route declares itself with this: the guard and the OpenAPI document both read it. */
export function Operation(operation: OperationSpec): MethodDecorator {
  const { summary, description, role, query, body, consumes, response } = operation;
  const { status = 200, produces = 'application/json' } = operation;
  const parameters = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, schema]) =>
    ApiQuery({
      name,
      required: !schema.safeParse(undefined).success,
      description: schema.description,
      schema: jsonSchemaOf(schema, 'output'),
    }),
  );
  return applyDecorators(
    RouteConfig({ operation }),
    HttpCode(status),
    ApiBearerAuth(),
    ApiOperation({ summary, description: [description, `Role: ${role}.`].filter(Boolean).join('\n\n') }),
    ...parameters,
    ...(body ? [ApiBody({ schema: jsonSchemaOf(body) })] : []),
    ...(consumes ? [ApiConsumes(...consumes)] : []),
    ApiResponse({ status, description: summary, content: { [produces]: { schema: jsonSchemaOf(response) } } }),
    ApiResponse({
      status: 'default',
      description: 'A refusal or a failure.',
      content: { 'application/problem+json': { schema: jsonSchemaOf(problemSchema) } },
    }),
  );
}
