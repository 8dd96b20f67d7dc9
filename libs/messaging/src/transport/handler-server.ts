import { Problem } from '@kapital/contracts';
import { Server, type CustomTransportStrategy, type MessageHandler } from '@nestjs/microservices';
import { isObservable, lastValueFrom } from 'rxjs';
import { isProblemDocument } from './asker';

/** Calls a Nest handler and waits for it to end, which Nest's own dispatch of events does not. */
export async function callHandler(handler: MessageHandler, payload: unknown): Promise<unknown> {
  try {
    const result: unknown = await handler(payload);
    return isObservable(result) ? await lastValueFrom(result, { defaultValue: undefined }) : result;
  } catch (error) {
    throw isProblemDocument(error) ? Problem.from(error) : error;
  }
}

/** The base of a transport strategy whose event handlers each take a whole batch. */
export abstract class HandlerServer extends Server implements CustomTransportStrategy {
  on(): never {
    throw new Error('This transport has no events of its own.');
  }

  unwrap<T>(): T {
    return this as unknown as T;
  }
}
