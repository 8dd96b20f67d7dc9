import type { Alert } from '@kapital/contracts';
import { institutionPath, type ApiClient } from './api-client';

export interface StreamedAlert {
  readonly id: string;
  readonly event: string;
  readonly alert: Alert;
}

async function* eventsIn(body: ReadableStream<Uint8Array>): AsyncGenerator<StreamedAlert> {
  let unread = '';
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    const blocks = (unread + text).split('\n\n');
    unread = blocks.pop() ?? '';
    for (const block of blocks) {
      const [, id = '', event = '', data] = /^id: (\d+)\nevent: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
      if (data !== undefined) yield { id, event, alert: JSON.parse(data) as Alert };
    }
  }
}

/** Resolves once the stream is open, so that nothing sent afterwards is missed. */
export async function openAlertStream(
  client: ApiClient,
  institution: string,
  signal: AbortSignal,
  lastEventId?: string,
): Promise<AsyncGenerator<StreamedAlert>> {
  const headers: Record<string, string> = lastEventId === undefined ? {} : { 'last-event-id': lastEventId };
  const { body } = await client.respond(`${institutionPath(institution)}/alerts/stream`, { headers, signal });
  return eventsIn(body ?? new ReadableStream());
}
