import { fieldReaderOf, JsonLimits, Problem, Refusal, type Origin } from '@kapital/contracts';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { z } from 'zod';
import type { Caller, CallerRequest } from '../access/caller';
import { bodyTooLarge, SMALL_BODY_BYTES_MAX } from './body-limits';

const readId = fieldReaderOf({ type: 'id', doc: '' });

function fromRequest<Value>(read: (request: CallerRequest) => Value): ParameterDecorator {
  return createParamDecorator((_data: unknown, context: ExecutionContext) =>
    read(context.switchToHttp().getRequest<CallerRequest>()),
  )();
}

function checked<Value>(schema: z.ZodType<Value>, value: unknown, code: string): Value {
  const outcome = schema.safeParse(value);
  if (outcome.success) return outcome.data;
  throw new Problem(
    400,
    code,
    outcome.error.issues.map(({ path, message }) => `${path.join('.') || 'the whole'}: ${message}`).join('. '),
  );
}

function callerOf({ caller }: CallerRequest): Caller {
  if (!caller) throw new Error('The access guard did not run.');
  return caller;
}

export function PathId(name: string): ParameterDecorator {
  return fromRequest(({ params }) => {
    const text = (params as Partial<Record<string, string>>)[name] ?? '';
    const id = text === '' || text !== text.trim() ? new Refusal('is empty or has spaces around it') : readId(text);
    if (id instanceof Refusal) throw new Problem(400, 'bad-id', `The ${name} in the path ${id.message}.`);
    return id;
  });
}

export const InstitutionId = (): ParameterDecorator => PathId('institution');

export const QueryOf = (schema: z.ZodType): ParameterDecorator =>
  fromRequest(({ query }) => checked(schema, query, 'bad-query'));

export const TheCaller = (): ParameterDecorator => fromRequest(callerOf);

export const TheOrigin = (): ParameterDecorator =>
  fromRequest((request): Origin => ({ actor: callerOf(request).name, correlation_id: request.id }));

const bytesOf = ({ body }: CallerRequest): Buffer => (Buffer.isBuffer(body) ? body : Buffer.alloc(0));

function textOf(request: CallerRequest): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytesOf(request));
  } catch {
    throw new Problem(400, 'bad-encoding', 'The body is not UTF-8. Convert it, or send the file with kapital load.');
  }
}

export const BytesBody = (): ParameterDecorator => fromRequest(bytesOf);

export const TextBody = (): ParameterDecorator => fromRequest(textOf);

export function jsonOf(request: CallerRequest): unknown {
  if (bytesOf(request).length > SMALL_BODY_BYTES_MAX) throw bodyTooLarge(SMALL_BODY_BYTES_MAX);
  const text = textOf(request);
  new JsonLimits().check(text);
  try {
    return JSON.parse(text.trim() || '{}');
  } catch (error) {
    throw new Problem(400, 'malformed-json', `The body is not JSON: ${(error as Error).message}.`);
  }
}

export const JsonBody = (schema: z.ZodType): ParameterDecorator =>
  fromRequest((request) => checked(schema, jsonOf(request), 'bad-body'));
