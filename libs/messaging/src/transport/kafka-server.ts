import type { EventOf } from '@kapital/contracts';
import type { RawMessage } from '../kafka/batch-consumer';
import type { KafkaLink } from '../kafka/kafka-link';
import { eventIn } from '../kafka/stream-events';
import { isStreamTopic } from '../kafka/topics';
import type { Logger } from '../logger';
import { UNREADABLE_EVENTS } from '../operations/metrics';
import type { QueryServer } from '../queries/query-server';
import { callHandler, HandlerServer } from './handler-server';

/**
 * The transport of a service in its own process. Event handlers take batches from Kafka: the events of a service's
 * topic, or the `RawMessage`s of any other. Message handlers are reached through the query port.
 */
export class KafkaServer extends HandlerServer {
  constructor(
    private readonly link: KafkaLink,
    private readonly queries: QueryServer,
    private readonly log: Logger,
  ) {
    super();
  }

  listen(ready: (error?: unknown) => void): void {
    const topics: string[] = [];
    for (const [pattern, handler] of this.getHandlers()) {
      if (handler.isEventHandler) topics.push(pattern);
      else this.queries.answer(pattern, handler);
    }
    this.queries.listen((error) => {
      if (!error) this.link.start(topics, (topic, messages) => this.dispatch(topic, messages));
      ready(error);
    });
  }

  async close(): Promise<void> {
    this.queries.close();
    await this.link.close();
  }

  private async dispatch(topic: string, messages: readonly RawMessage[]): Promise<void> {
    const handler = this.getHandlers().get(topic);
    if (!handler) return;
    if (!isStreamTopic(topic)) return void (await callHandler(handler, messages));
    try {
      await callHandler(handler, this.eventsIn(messages, false));
    } catch (error) {
      // An event's data is checked only now: that is slow, and a later release may send values that we do not know.
      const isMisshapen = (message: RawMessage): boolean =>
        typeof eventIn(message, true) === 'string' && typeof eventIn(message, false) !== 'string';
      if (!messages.some(isMisshapen)) throw error;
      await callHandler(handler, this.eventsIn(messages, true));
    }
  }

  /** Passing over a stray message is safe: had it been an event, the gap in the numbers would show. */
  private eventsIn(messages: readonly RawMessage[], thorough: boolean): EventOf[] {
    return messages.flatMap((message) => {
      const event = eventIn(message, thorough);
      if (typeof event !== 'string') return [event];
      const { topic, partition, offset } = message;
      UNREADABLE_EVENTS.inc({ topic });
      this.log.error({ topic, partition, offset }, `A message was passed over, since it is no event: ${event}.`);
      return [];
    });
  }
}
