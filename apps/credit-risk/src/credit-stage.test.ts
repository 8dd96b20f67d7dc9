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
  const eventOf = (records: Flat[]): EventOf => {
    const changes = records.map(({ kind, ...fields }): RecordChange => ({
      revision: (revision += 1),
      kind,
      id: fields.id,
      fields,
    }));
    return {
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
  };
  const send = async (...records: Flat[]) => {
    await runner.consume([eventOf(records)]);
    return revision - (await runner.view(institution, ({ progress }) => Promise.resolve(progress.judged)));
  };
  const workOnce = async () => {
    await runner.turn(institution, (turn) => stage.work(turn, false));
    return runner.view(institution, ({ progress }) => Promise.resolve(revision - progress.settled));
  };
  /** The indexes of which storing and assessing these records reads more than `most` entries. */
  const overread = (records: Flat[], most: number) =>
    runner.turn(institution, async (turn) => {
      const select = `SELECT indexrelname AS name, pg_stat_get_xact_tuples_returned(indexrelid) AS entries
        FROM pg_stat_user_indexes ORDER BY indexrelid`;
      const count = () => turn.sql.rows<{ name: string; entries: number }>(select);
      const before = await count();
      await stage.store(turn, (await turn.admit([eventOf(records)])) as EventOf<typeof RECORDS_TOPIC>[]);
      await stage.work(turn, false);
      return (await count()).filter(({ entries }, at) => entries - before[at]!.entries > most);
    });
  return { send, workOnce, overread };
}

const loanOf = (id: string, amount: number): Flat => ({
  kind: 'exposure',
  id,
  counterparty_id: id,
  type: 'loan',
  amount: String(amount),
});

const bankOf = (id: string, date: string): Flat => ({ kind: 'institution', id, type: 'bank', reporting_date: date });
const loans = (count: number): Flat[] => Array.from({ length: count }, (_, at) => loanOf(`L${at}`, 1000));

// Art. 501(1) CRR: above EUR 2.5 million a group's SME factor follows what it owes, so each loan reaches the other member.
const SME_GROUP: Flat[] = [
  { kind: 'link', id: 'K', from_id: 'X', to_id: 'Y', type: 'control' },
  ...['X', 'Y'].flatMap((id): Flat[] => [
    { kind: 'counterparty', id, type: 'corporate', sme: true },
    loanOf(id, 2_000_000),
  ]),
];

test('a group whose members change in turn without a pause does not hold back judgement', async () => {
  const { send } = feedOf('B');
  await send(bankOf('B', '2026-09-30'), ...SME_GROUP);
  const unjudged: number[] = [];
  for (const [at, id] of [...'XYXYXY'].entries()) unjudged.push(await send(loanOf(id, 2_000_001 + at)));
  expect(unjudged).toEqual([1, 1, 1, 1, 1, 1]);
});

test('a sweep ends though new ones keep being asked for, and the last is done too', async () => {
  const { send, workOnce } = feedOf('C');
  const dated = (day: number): Flat => bankOf('C', `2026-09-${day}`);
  // Two batches of wide work make one sweep.
  await send(dated(10), ...loans(400));
  const unsettled: number[] = [];
  for (const day of [11, 12, 13, 14, 15, 16]) unsettled.push(await send(dated(day)).then(workOnce));
  unsettled.push(await workOnce(), await workOnce());
  expect(unsettled).toEqual([1, 1, 2, 1, 2, 1, 1, 0]);
});

test('a sweep ends though every request leaves direct work behind', async () => {
  const { send, workOnce } = feedOf('D');
  await send(bankOf('D', '2026-09-29'), ...SME_GROUP, ...loans(400));
  await send(bankOf('D', '2026-09-30'));
  const unsettled: number[] = [];
  for (const [at, id] of [...'XYX'].entries()) unsettled.push(await send(loanOf(id, 2_000_001 + at)).then(workOnce));
  expect(unsettled).toEqual([2, 0, 0]);
});

test('a sweep ends though a rate that fills every batch keeps changing', async () => {
  const { send, workOnce } = feedOf('E');
  const dollar = (tick: number): Flat => ({ kind: 'fx_rate', id: 'USD', rate: `1.${tick}1` });
  await send(bankOf('E', '2026-09-29'), dollar(0), ...loans(2001).map((loan) => ({ ...loan, currency: 'USD' })));
  await workOnce();
  await send(bankOf('E', '2026-09-30'));
  // With half of each batch of 250, the sweep needs 17.
  const TICKS = 17;
  for (let tick = 1; tick < TICKS; tick += 1) await send(dollar(tick)).then(workOnce);
  expect(await send(dollar(TICKS)).then(workOnce)).toBeLessThanOrEqual(TICKS);
});

test('judgement moves on though the rule set keeps changing', async () => {
  const { send, workOnce } = feedOf('F');
  // Two batches of direct work make one sweep.
  await send(bankOf('F', '2024-12-31'), ...loans(2001));
  await workOnce();
  const unjudged: number[] = [];
  for (const date of ['2025-01-01', '2024-12-31', '2025-01-01', '2024-12-31'])
    unjudged.push(await send(bankOf('F', date)));
  expect(unjudged).toEqual([1, 1, 2, 1]);
  expect(await workOnce()).toBe(0);
});

test('an institution that the statistics do not know is read by look-ups, not by walks', async () => {
  const PARTIES = 300;
  const book = Array.from({ length: PARTIES }, (_, at): Flat[] => [
    { kind: 'counterparty', id: `P${at}`, type: 'corporate' },
    { kind: 'rating', id: `R${at}`, counterparty_id: `P${at}`, agency: 'step', grade: '1' },
    { kind: 'rating', id: `S${at}`, counterparty_id: `missing ${at}`, agency: 'step', grade: '1' },
    { kind: 'link', id: `K${at}`, from_id: `P${at}`, to_id: `Q${at}`, type: 'control' },
    loanOf(`P${at}`, 1000),
  ]).flat();
  const walked = [];
  for (const id of ['G', 'H']) {
    walked.push(await feedOf(id).overread([bankOf(id, '2026-09-30'), ...book], 20 * PARTIES));
    await database.use((sql) => sql.run('ANALYZE'));
  }
  expect(walked).toEqual([[], []]);
});
