import { INBOUND_TOPIC } from '@kapital/contracts';
import { EVENT_SCHEMAS } from '@kapital/contracts/schemas';
import { Bank, loan, party } from '../bank';
import { eventually, kapitalAgainst } from '../system';
import { metricOf, type Deployment } from './deployment';
import { inbound } from './kafka-client';

const BREACH = 'large_exposure_breach';
const loans = (count: number, prefix: string) => Array.from({ length: count }, (_, at) => loan(prefix + at, 'A', '1'));

export function describeOperating(system: () => Deployment) {
  const only = (service: string) => system().replicasOf(service)[0]!;
  const restart = async (service: string, env = {}) => {
    await only(service).end('SIGTERM');
    only(service).start(env);
    await only(service).untilReady();
  };
  const run = (bank: Bank, ...command: string[]) => kapitalAgainst(system(), ...command, '--institution', bank.id);

  describe('operating', () => {
    test('every log line is JSON, and none holds a secret', () => {
      for (const replica of system().replicas) {
        const log = replica.log();
        for (const line of log.trimEnd().split('\n'))
          expect(JSON.parse(line)).toHaveProperty('service', replica.service);
        const { KAPITAL_TOKEN, KAPITAL_SERVICE_SECRET, KAPITAL_KAFKA_SASL_PASSWORD, DATABASE_URL } = replica.env;
        const secrets = [
          KAPITAL_TOKEN,
          KAPITAL_SERVICE_SECRET,
          KAPITAL_KAFKA_SASL_PASSWORD,
          new URL(DATABASE_URL!).password,
        ];
        expect(secrets.filter((secret) => secret && log.includes(secret))).toEqual([]);
      }
    });

    test('outboxes empty themselves, and lag and backlog come down to nothing', async () => {
      await Bank.open(system(), [party('A'), loan('L', 'A', '1')]);
      for (const service of ['ingestion', 'credit-risk', 'alerts']) {
        for (const name of ['kapital_outbox_messages', 'kapital_consumer_lag', 'kapital_backlog_records'])
          await eventually(async () =>
            expect([service, name, await metricOf(only(service), name)]).toEqual([service, name, 0]),
          );
      }
      expect(await metricOf(only('alerts'), 'kapital_event_latency_seconds_count')).toBeGreaterThan(0);
      expect(await metricOf(only('alerts'), 'kapital_query_seconds_count')).toBeGreaterThan(0);
    });

    test('a body of 60 MB gets through to ingestion', async () => {
      const bank = await Bank.open(system());
      const records = Array.from({ length: 60_000 }, () => party('A', { name: 'x'.repeat(990) }));
      expect(await bank.send(records)).toMatchObject({ accepted: 60_000, revision: 3 });
    });

    test('reconcile names a figure that was tampered with, and rebuild mends it', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '777')]);
      const tamper = `UPDATE own_funds.document SET body = replace(body, '"777.00"', '"777.01"') WHERE institution = $1`;
      await system().sql(tamper, [bank.id]);
      expect(await run(bank, 'reconcile')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('credit_risk.classes[corporate].rwa: live "777.01", recomputed "777.00"'),
      });
      expect(await run(bank, 'rebuild', 'own-funds')).toMatchObject({ status: 0 });
      expect(JSON.parse((await run(bank, 'reconcile', '--json')).stdout)).toEqual({
        institutions: [{ institution: bank.id, revision: 4, differences: [] }],
      });
    });

    test('a service that is away gives 503, and a full backlog 429, but an open load goes on', async () => {
      await restart('ingestion', { KAPITAL_BACKLOG_MAX: '10' });
      const bank = await Bank.open(system(), [party('A')]);
      const post = (route: string, body: unknown) => bank.fetch(route, { method: 'POST', body: JSON.stringify(body) });
      const load = await bank.post<{ id: string }>('/loads');
      expect(await only('credit-risk').end('SIGTERM')).toBe(0);
      const away = await bank.fetch('/exposures/L');
      expect([away.status, away.headers.get('retry-after'), await away.text()]).toEqual([
        503,
        '1',
        expect.stringContaining('The credit-risk service cannot be reached'),
      ]);

      for (const prefix of ['a', 'b'])
        expect((await post(`/records?load=${load.id}`, loans(11, prefix))).status).toBe(202);
      expect((await post(`/loads/${load.id}/finish`, {})).status).toBe(200);
      for (const refused of [await post('/records', loans(1, 'c')), await post('/loads', {})])
        expect([refused.status, refused.headers.get('retry-after'), await refused.text()]).toEqual([
          429,
          '2',
          expect.stringContaining('22 records are waiting to be computed, and the limit is 10'),
        ]);
      expect(await metricOf(only('ingestion'), 'kapital_backlog_refusals_total')).toBe(2);

      only('credit-risk').start();
      await bank.send(loans(1, 'd'));
      expect((await bank.result()).credit_risk?.rwa).toBe('23.00');
      await restart('ingestion');
    });

    test('services whose schemas were dropped say so rather than answer wrongly, and rebuild refills them', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '30000000')]);
      const derived = ['credit-risk', 'op-risk', 'own-funds', 'large-exposures', 'alerts'].map(only);
      await Promise.all(derived.map((replica) => replica.end('SIGTERM')));
      for (const { service } of derived) await system().sql(`DROP SCHEMA ${service.replace('-', '_')} CASCADE`);
      for (const replica of derived) replica.start();
      await bank.send([loan('M', 'A', '1')], '');
      await eventually(async () =>
        expect(await (await bank.fetch('/summary')).text()).toContain('Run kapital rebuild'),
      );
      await eventually(async () =>
        expect(await metricOf(only('credit-risk'), 'kapital_broken_streams')).toBeGreaterThan(0),
      );

      expect(await run(bank, 'rebuild', 'credit-risk')).toMatchObject({ status: 0 });
      expect((await bank.result()).credit_risk?.rwa).toBe('30000001.00');
      expect(await bank.alerts('all', BREACH)).toMatchObject([{ subject: 'A', status: 'open' }]);
      expect(await run(bank, 'reconcile')).toMatchObject({ status: 0 });
    });

    test('the documented restore takes back from Kafka just what the backup lacks', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const sendAndExpect = async (amount: string, rwa: string) => {
        await system().kafka.send([inbound(bank, loan('L', 'A', amount))]);
        await eventually(async () => expect((await bank.result()).credit_risk?.rwa).toBe(rwa));
      };
      await sendAndExpect('1', '1.00');
      const tables = ['stream', 'record_log', 'inbound_position'];
      const forEachTable = (statement: (table: string) => string) => tables.map(statement).join(';');
      const ours = `WHERE institution = '${bank.id}'`;
      await system().sql(
        forEachTable((table) => `CREATE TABLE backup_${table} AS SELECT * FROM ingestion.${table} ${ours}`),
      );
      await bank.send([loan('M', 'A', '500')]);
      await sendAndExpect('20', '520.00');

      const services = system().replicas.filter(({ service }) => !['gateway', 'reporting'].includes(service));
      await Promise.all(services.map((replica) => replica.end('SIGTERM')));
      const restore = (table: string) =>
        `DELETE FROM ingestion.${table} ${ours}; INSERT INTO ingestion.${table} TABLE backup_${table}`;
      await system().sql(`SET session_replication_role = replica; ${forEachTable(restore)}`);
      await system().kafka.admin(async (admin) => {
        await admin.deleteTopics({ topics: Object.keys(EVENT_SCHEMAS) });
        await admin.deleteGroups(['kapital.ingestion']);
      });
      for (const replica of services) replica.start();
      for (const replica of services) await replica.untilReady();
      expect(await run(bank, 'rebuild', 'all')).toMatchObject({ status: 0 });
      await eventually(async () => expect((await bank.summary()).credit_risk?.rwa).toBe('20.00'));
      expect((await bank.get<{ items: unknown[] }>('/records/exposure/L/history')).items).toHaveLength(2);
      expect(await run(bank, 'reconcile')).toMatchObject({ status: 0 });
    });

    test('an inbound topic that was deleted is made again, and its new offsets are not taken for old ones', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const sendAndExpect = async (amounts: string[]) => {
        await system().kafka.send(amounts.map((amount) => inbound(bank, loan('L', 'A', amount))));
        await eventually(async () => expect((await bank.result()).credit_risk?.rwa).toBe(`${amounts.at(-1)}.00`));
      };
      await sendAndExpect(['1', '2', '3']);
      await system().kafka.admin((admin) => admin.deleteTopics({ topics: [INBOUND_TOPIC] }));
      await sendAndExpect(['4']);
      await sendAndExpect(['5']);
    });
  });
}
