import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { contentsOf, RECORDS_TOPIC, type EventOf, type RecordChange } from '@kapital/contracts';
import type { KindName } from '@kapital/domain';
import { createLogger, openServiceDatabase, StageRunner } from '@kapital/messaging';
import { startEmbeddedPostgres, type Database, type EmbeddedPostgres } from '@kapital/persistence';
import { CREDIT_RISK } from '.';
import { CreditStage } from './credit-stage';

type Flat = { kind: KindName; id: string } & Record<string, string | boolean>;

const folder = mkdtempSync(join(tmpdir(), 'kapital-credit-'));
const logger = createLogger('silent');
let postgres: EmbeddedPostgres;
let database: Database;

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(folder);
  database = await openServiceDatabase(CREDIT_RISK, postgres.url, logger);
});
afterAll(async () => {
  await database.close();
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

/** The runner is not started, so each request gets exactly one turn, as when requests follow without a pause. */
function feedOf(institution: string) {
  const stage = new CreditStage();
  const runner = new StageRunner('credit-risk', stage, database, { publish: () => Promise.resolve() }, logger);
  let [sequence, revision] = [0, 0];
  const send = async (...records: Flat[]) => {
    const changes = records.map(({ kind, ...fields }): RecordChange => ({
      revision: (revision += 1),
      kind,
      id: fields.id,
      fields,
    }));
    const event: EventOf = {
      schema_version: 1,
      topic: RECORDS_TOPIC,
      institution,
      epoch: 0,
      sequence: (sequence += 1),
      correlation_id: 'test',
      causation_id: null,
      occurred_at: new Date().toISOString(),
      progress: { seen: revision, judged: revision, settled: revision },
      contents: contentsOf(RECORDS_TOPIC, { changes }),
      data: { changes },
    };
    await runner.consume([event]);
    return revision - (await runner.view(institution, ({ progress }) => Promise.resolve(progress.judged)));
  };
  const workOnce = async () => {
    await runner.turn(institution, (turn) => stage.work(turn, false));
    return runner.view(institution, ({ progress }) => Promise.resolve(revision - progress.settled));
  };
  return { send, workOnce };
}

const loanOf = (id: string, amount: number): Flat => ({
  kind: 'exposure',
  id,
  counterparty_id: id,
  type: 'loan',
  amount: String(amount),
});

// Art. 501(1) CRR: above EUR 2.5 million a group's SME factor follows what it owes, so each loan reaches the other member.
test('a group whose members change in turn without a pause does not hold back judgement', async () => {
  const { send } = feedOf('B');
  await send(
    { kind: 'institution', id: 'B', type: 'bank', reporting_date: '2026-09-30' },
    { kind: 'link', id: 'K', from_id: 'X', to_id: 'Y', type: 'control' },
    ...['X', 'Y'].flatMap((id): Flat[] => [
      { kind: 'counterparty', id, type: 'corporate', sme: true },
      loanOf(id, 2_000_000),
    ]),
  );
  const unjudged: number[] = [];
  for (const [at, id] of [...'XYXYXY'].entries()) unjudged.push(await send(loanOf(id, 2_000_001 + at)));
  expect(unjudged).toEqual([1, 1, 1, 1, 1, 1]);
});

test('a sweep ends though new ones keep being asked for, and the last is done too', async () => {
  const { send, workOnce } = feedOf('C');
  const dated = (day: number): Flat => ({
    kind: 'institution',
    id: 'C',
    type: 'bank',
    reporting_date: `2026-09-${day}`,
  });
  // Two batches of wide work make one sweep.
  await send(dated(10), ...Array.from({ length: 400 }, (_, at) => loanOf(`L${at}`, 1000)));
  const unsettled: number[] = [];
  for (const day of [11, 12, 13, 14, 15, 16]) unsettled.push(await send(dated(day)).then(workOnce));
  unsettled.push(await workOnce(), await workOnce());
  expect(unsettled).toEqual([1, 1, 2, 1, 2, 1, 1, 0]);
});
