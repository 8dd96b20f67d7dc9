import { Problem, type Query } from '@kapital/contracts';
import { groupBy } from '@kapital/domain';
import type { MessageHandler } from '@nestjs/microservices';
import type { OutgoingMessage, Publisher } from '../outbox';
import { Asker } from './asker';
import { callHandler, HandlerServer } from './handler-server';

/** The transport of `kapital serve`: a relay hands its rows straight to the consumers, and questions are calls. */
export class EmbeddedBus extends Asker implements Publisher {
  private readonly servers = new Set<HandlerServer>();

  createServer(): HandlerServer {
    return new EmbeddedServer(this.servers);
  }

  async publish(messages: readonly OutgoingMessage[]): Promise<void> {
    for (const [topic, batch] of groupBy(messages, (message) => message.topic)) {
      const handlers = this.handlersOf(topic);
      const events = handlers.length > 0 ? batch.map(({ body }): unknown => JSON.parse(body)) : [];
      const outcomes = await Promise.allSettled(handlers.map((handler) => callHandler(handler, events)));
      const failure = outcomes.find((outcome) => outcome.status === 'rejected');
      if (failure) throw failure.reason;
    }
  }

  async ask<Request, Response>(query: Query<Request, Response>, request: Request): Promise<Response> {
    const [handler] = this.handlersOf(query.pattern);
    if (!handler) throw new Problem(503, 'service-unavailable', `The ${query.service} service is not running.`);
    return (await callHandler(handler, request)) as Response;
  }

  private handlersOf(pattern: string): MessageHandler[] {
    return [...this.servers].flatMap((server) => server.getHandlers().get(pattern) ?? []);
  }
}

class EmbeddedServer extends HandlerServer {
  constructor(private readonly listening: Set<HandlerServer>) {
    super();
  }

  listen(ready: () => void): void {
    this.listening.add(this);
    ready();
  }

  close(): void {
    this.listening.delete(this);
  }
}
