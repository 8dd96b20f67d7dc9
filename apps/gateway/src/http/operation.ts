import { problemSchema } from '@kapital/contracts/schemas';
import { applyDecorators, HttpCode, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiBody, ApiConsumes, ApiOperation, ApiQuery, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { Role } from '../access/caller';

export const INSTITUTION_PATH = 'v1/institutions/:institution';
export const ROLE_NEEDED = Symbol('RoleNeeded');

export interface OperationSpec {
  readonly summary: string;
  readonly description?: string;
  /** The least role that may call it. */
  readonly role: Role;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  readonly consumes?: readonly string[];
  readonly status?: number;
  readonly response: z.ZodType;
  /** By default JSON. */
  readonly produces?: string;
}

export function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output' = 'input'): object {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io });
}

/** Every route declares itself with this: the guard and the OpenAPI document both read it. */
export function Operation({
  summary,
  description,
  role,
  query,
  body,
  consumes,
  status = 200,
  response,
  produces = 'application/json',
}: OperationSpec): MethodDecorator {
  const parameters = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, schema]) =>
    ApiQuery({
      name,
      required: !schema.safeParse(undefined).success,
      description: schema.description,
      schema: jsonSchemaOf(schema, 'output'),
    }),
  );
  return applyDecorators(
    SetMetadata(ROLE_NEEDED, role),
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
