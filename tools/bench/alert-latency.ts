import { setTimeout as sleep } from 'node:timers/promises';
import { restlessLoan, sampleUpdates, type SampleRecord } from '@kapital/sample-bank';
import { openAlertStream } from '../../apps/cli/src/client/alert-stream';
import type { LiveSample } from './served';

const TICK_MS = 20;
const UPDATES_PER_TICK = 20;
const TICKS_PER_PROBE = 5;
const LAST_ALERT_TIMEOUT_MS = 300_000;

let streams = 0;

/**
 * Sends 1,000 updates a second on a fixed timetable, whatever the system's pace. Ten times a second one of them is a loan
 * above the limit to a new client. Gives the milliseconds from each such loan's due time to its alert on the stream.
 */
export async function alertLatencies({ client, path, sample }: LiveSample, seconds: number): Promise<number[]> {
  const stream = (streams += 1);
  const updates = sampleUpdates(sample.options, stream);
  const stop = new AbortController();
  const events = await openAlertStream(client, sample.options.id, stop.signal);
  const probeLoan = (id: string, capitalPct: number): SampleRecord => ({
    ...restlessLoan(sample.options, capitalPct),
    id,
    counterparty_id: id,
  });
  const ticks = (seconds * 1000) / TICK_MS;
  const dueAt = new Map<string, number>();
  const latencies: number[] = [];
  const repaid: SampleRecord[] = [];

  const listening = (async () => {
    for await (const { event, alert } of events) {
      const due = dueAt.get(alert.subject);
      if (due === undefined || event !== 'opened' || alert.type !== 'large_exposure_breach') continue;
      repaid.push(probeLoan(alert.subject, 0));
      if (latencies.push(performance.now() - due) === ticks / TICKS_PER_PROBE) return;
    }
  })();
  const send = (records: SampleRecord[]): Promise<unknown> =>
    client.json(`${path}/records`, { body: records.map((record) => sample.change(record)) });
  const requests: Promise<unknown>[] = [];
  const started = performance.now();
  for (let tick = 0; tick < ticks; tick += 1) {
    const due = started + tick * TICK_MS;
    await sleep(Math.max(0, due - performance.now()));
    const records = repaid.splice(0);
    if (tick % TICKS_PER_PROBE === 0) {
      const id = `PROBE-${stream}-${tick}`;
      dueAt.set(id, due);
      records.push({ kind: 'counterparty', id, type: 'corporate' }, probeLoan(id, 26));
    }
    while (records.length < UPDATES_PER_TICK) records.push(updates.next().value);
    requests.push(send(records));
  }
  const timeout = setTimeout(() => stop.abort(), LAST_ALERT_TIMEOUT_MS);
  await Promise.all([listening, ...requests]).finally(() => clearTimeout(timeout));
  stop.abort();
  await send(repaid);
  return latencies;
}
