import { setTimeout as sleep } from 'node:timers/promises';
import type { Alert, Summary } from '@kapital/contracts';
import { restlessLoan, sampleBook, sampleUpdates, type SampleOptions } from '@kapital/sample-bank';
import { openAlertStream } from '../client/alert-stream';
import { ApiClient, institutionPath } from '../client/api-client';
import { awaitSettled, sendRecords } from '../load/send-book';
import { runEmbeddedSystem, type RunningSystem, type ServeOptions } from '../serve/embedded-system';
import { print } from '../terminal/output';

export interface DemoOptions extends ServeOptions {
  readonly exposures: number;
}

const TICK_MS = 1000;
const UPDATES_PER_TICK = 5;
/** The restless group's line, second by second, as a share of capital: up through the limit, and back. */
const SWING_PCT = [
  0,
  0,
  0.6,
  1,
  1.8,
  2.2,
  2.8,
  3.3,
  ...Array<number>(20).fill(4.6),
  3.2,
  2.6,
  2,
  1,
  ...Array<number>(28).fill(0.4),
];

function alertLine(event: string, { severity, message, name, subject, type }: Alert): string {
  const time = new Date().toTimeString().slice(0, 8);
  return event === 'opened'
    ? `${time}  ${severity.toUpperCase().padEnd(8)}  ${message}`
    : `${time}  ${event.padEnd(8)}  ${type} of ${name ?? subject}`;
}

async function printAlerts(client: ApiClient, institution: string, stopping: AbortSignal): Promise<void> {
  for await (const { event, alert } of await openAlertStream(client, institution, stopping))
    await print([alertLine(event, alert)]);
}

async function trickle(client: ApiClient, bank: SampleOptions, stopping: AbortSignal): Promise<void> {
  const updates = sampleUpdates(bank);
  for (let tick = 0; ; tick += 1) {
    await sleep(TICK_MS, undefined, { signal: stopping });
    const body = [
      ...Array.from({ length: UPDATES_PER_TICK }, () => updates.next().value),
      restlessLoan(bank, SWING_PCT[tick % SWING_PCT.length] ?? 0),
    ];
    await client.json(`${institutionPath(bank.id)}/records`, { body, signal: stopping });
  }
}

async function runBank({ url, token, stopping }: RunningSystem, bank: SampleOptions): Promise<void> {
  const client = new ApiClient(url, token);
  const records = [...sampleBook(bank)];
  await print([
    `Loading an invented Slovenian bank of ${records.filter(({ kind }) => kind === 'exposure').length.toLocaleString('en')} exposures…`,
  ]);
  const { revision } = await sendRecords(client, bank.id, records, {
    total: records.length,
    replace: true,
    toWire: (record) => record,
  });
  await awaitSettled(client, bank.id, revision);
  const { adequacy, alerts, institution_name, rule_set } = await client.json<Summary>(
    `${institutionPath(bank.id)}/summary`,
  );
  await print([
    '',
    `Kapital is running at ${url}`,
    `  Dashboard      ${url}/#token=${encodeURIComponent(token)}`,
    `  API reference  ${url}/docs`,
    `  Token          ${token}`,
    '',
    `${institution_name} (${bank.id}) has a capital ratio of ${adequacy?.ratio_pct} % under ${rule_set}, and ${alerts.length} open alerts.`,
    'Updates now trickle in, and new alerts show below. Press Ctrl-C to stop.',
    '',
  ]);
  await Promise.all([printAlerts(client, bank.id, stopping), trickle(client, bank, stopping)]);
}

export function runDemo({ exposures, ...options }: DemoOptions): Promise<void> {
  const bank = { id: 'DEMO', exposures, seed: 1, reportingDate: '2026-09-30' };
  return runEmbeddedSystem(options, (system) =>
    runBank(system, bank).catch((error: unknown) => (system.stopping.aborted ? undefined : Promise.reject(error))),
  );
}
