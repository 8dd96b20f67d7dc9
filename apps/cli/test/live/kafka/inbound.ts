import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import {
  INBOUND_TOPIC,
  REJECTED_TOPIC,
  type HistoryEntry,
  type Page,
  type RejectedEntry,
  type RejectedMessage,
} from '@kapital/contracts';
import { auditEntrySchema, rejectedDetailSchema, type AuditEntry } from '@kapital/contracts/schemas';
import { CompressionTypes } from 'kafkajs';
import { ApiClient } from '../../../src/client/api-client';
import { allOf } from '../../../src/periods/system';
import { ROOT, scratchFolders } from '../../kapital';
import { Bank, loan, party, type WireRecord } from '../bank';
import { keyFor } from '../callers';
import { eventually } from '../system';
import { jarsRun, kafkaClasspath, metricOf, type Deployment } from './deployment';
import { inbound } from './kafka-client';

const expectRwa = (bank: Bank, rwa: string) =>
  eventually(async () => expect((await bank.result()).credit_risk?.rwa).toBe(rwa));

const rejectedFor = async (client: ApiClient, query = '') =>
  (await client.json<Page<RejectedEntry>>(`/v1/rejected?${query}`)).items;

export function describeInbound(system: () => Deployment) {
  const folderOf = scratchFolders();

  describe('the inbound topic', () => {
    test('keeps every digit, the order of one key, and the correlation id', async () => {
      const bank = await Bank.open(system());
      const asset = (amount: string) =>
        `{"institution": "${bank.id}", "kind": "exposure", "id": "F", "type": "fixed_asset", "amount": ${amount}}`;
      const headers = { correlation_id: 'night-run.17' };
      await system().kafka.send(
        ['1', '9007199254740993.01'].map((each) => ({ key: 'F', value: asset(each), headers })),
      );
      await expectRwa(bank, '9007199254740993.01');
      expect((await bank.get<Page<HistoryEntry>>('/records/exposure/F/history')).items).toMatchObject([
        { actor: INBOUND_TOPIC, correlation_id: 'night-run.17' },
        { fields: { amount: '1' } },
      ]);
      expect(system().replicasOf('ingestion')[0]!.log()).toContain('"correlation_id":"night-run.17"');
    });

    test('its batches stand in the audit trail among the requests, for those whose institution it is', async () => {
      const [bank, other] = [await Bank.open(system()), await Bank.open(system())];
      const asset = (id: string, amount: string) => ({ kind: 'exposure', id, type: 'fixed_asset', amount });
      const produce = (correlation_id: string, ...records: WireRecord[]) =>
        system().kafka.send(
          records.map((record) => ({ ...inbound(bank, record), key: bank.id, headers: { correlation_id } })),
        );
      await produce('core.1', asset('F', '1'), asset('G', 'lots'));
      await expectRwa(bank, '1.00');
      await bank.send([asset('H', '20')]);
      await produce('core.2', asset('F', '300'));
      await expectRwa(bank, '320.00');

      const trail = (query: string, client = bank.client, path = bank.path) =>
        allOf(client.items<AuditEntry>(`${path}/audit?${query}`));
      const entries = auditEntrySchema.array().parse(await trail('limit=1'));
      expect(entries).toMatchObject([
        { actor: INBOUND_TOPIC, correlation_id: 'core.2', outcome: 'done', result: { revision: 5 } },
        { actor: 'administrator' },
        { correlation_id: 'core.1', details: { records: ['exposure F'] }, result: { accepted: 1, rejected: 1 } },
        { actor: 'administrator' },
      ]);
      expect(await trail('limit=3')).toEqual(entries);
      expect(await trail(`actor=${INBOUND_TOPIC}`)).toEqual([entries[0], entries[2]]);
      expect(await trail('actor=administrator')).toEqual([entries[1], entries[3]]);
      expect(await trail('feeds=false')).toEqual([]);
      const stranger = new ApiClient(system().url, (await keyFor(system(), 'administrator', [other.id])).token);
      expect(await trail(`actor=${INBOUND_TOPIC}`, stranger, '/v1')).toEqual([]);
      await expect(system().sql('DELETE FROM ingestion.inbound_batch')).rejects.toThrow('append-only');
    });

    if (!jarsRun()) process.stderr.write('\n!!! SKIPPED: compressed input. It needs Java 17 and Maven. !!!\n\n');
    (jarsRun() ? test : test.skip)("reads what Kafka's own client compresses with each codec", async () => {
      const bank = await Bank.open(system());
      const codecs = ['gzip', 'snappy', 'lz4', 'zstd'];
      // Some 200 kB for each codec, which is several blocks. Each codec's loans have their own decimal place.
      const linesOf = (codec: string, place: number) =>
        Array.from({ length: 1000 }, (_, at) => {
          const id = createHash('sha256').update(`${codec} ${at}`).digest('hex');
          return inbound(bank, { kind: 'exposure', id, type: 'fixed_asset', amount: 10 ** place }).value;
        }).join('\n');
      const folder = folderOf(Object.fromEntries(codecs.map((codec, place) => [codec, linesOf(codec, place)])));
      await promisify(execFile)('java', [
        ...['-cp', await kafkaClasspath(), join(ROOT, 'tools/kafka/Produce.java')],
        ...[system().broker.address, INBOUND_TOPIC, ...codecs.map((codec) => join(folder, codec))],
      ]);
      await expectRwa(bank, '1111000.00');
    });

    test('a bad message goes whole, with its reason, to the rejected topic, and its partition moves on', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('V', 'A', '1', { version: 2 })]);
      const record = (fields: Parameters<typeof inbound>[1]) => Buffer.from(inbound(bank, fields).value!);
      const poison: [Buffer, RegExp][] = [
        [Buffer.from('{"kind": "exposure", '), /not JSON/],
        [Buffer.from([0, 0, 0, 0, 7, 0xff, 0xfe]), /not UTF-8/],
        [Buffer.from('[1, 2]'), /one record in each message/],
        [Buffer.from(`{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`), /nest/],
        [Buffer.from(JSON.stringify(loan('L', 'A', '1'))), /institution is missing/],
        [record({ ...loan('L', 'A', '1'), institution: 'a\0b' }), /institution .*control character/],
        [record(party('B', { name: 'č'.repeat(500_000) })), /a record may have 65536/],
        [record(loan('L\0', 'A', '12O0')), /amount "12O0" is not a number/],
        [record(loan('V', 'A', '2', { version: 2 })), /already received with other content/],
        [Buffer.alloc(0), /empty/],
      ];
      const rejectedBefore = await metricOf(
        system().replicasOf('ingestion')[0]!,
        'kapital_records_total',
        'kafka",outcome="rej',
      );
      await system().kafka.send([
        ...poison.map(([value]) => ({ key: bank.id, value: value.length > 0 ? value : null })),
        inbound(bank, loan('M', 'A', '20')),
      ]);
      await expectRwa(bank, '21.00');

      const rejected = await eventually(async () => {
        const all = (await system().kafka.read(REJECTED_TOPIC)).map(({ value }): RejectedMessage => JSON.parse(value));
        const ours = all.filter(({ key }) => key === bank.id);
        expect(ours).toHaveLength(poison.length);
        return ours.sort((a, b) => Number(a.source.offset) - Number(b.source.offset));
      });
      for (const [at, [bytes, reason]] of poison.entries()) {
        const message = rejected[at]!;
        expect(message.reason).toMatch(reason);
        expect(Buffer.from(message.value, message.value_encoding).equals(bytes)).toBe(true);
        const listed = rejectedDetailSchema.parse(await bank.client.json(`/v1/rejected/${message.number}`));
        expect(listed.value === message.value).toBe(true);
      }
      expect(await metricOf(system().replicasOf('ingestion')[0]!, 'kapital_records_total', 'kafka",outcome="rej')).toBe(
        rejectedBefore! + poison.length,
      );
    });

    test('a message that unpacks to more than the rejected topic takes is kept whole, and holds nothing up', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const huge = { key: bank.id, value: Buffer.alloc(40 * 2 ** 20, '"') };
      await system().kafka.send([huge], INBOUND_TOPIC, CompressionTypes.GZIP);
      const { number } = await eventually(async () => {
        const [latest] = await rejectedFor(bank.client);
        expect(latest?.bytes).toBe(huge.value.length);
        return latest!;
      });
      const listed = rejectedDetailSchema.parse(await bank.client.json(`/v1/rejected/${number}`));
      expect(listed).toMatchObject({ value_encoding: 'base64', value_compression: 'gzip', truncated: false });
      expect(gunzipSync(Buffer.from(listed.value, 'base64')).equals(huge.value)).toBe(true);
      await eventually(async () => {
        const all = (await system().kafka.read(REJECTED_TOPIC)).map(({ value }): RejectedMessage => JSON.parse(value));
        expect(all.find((each) => each.number === number)?.value === listed.value).toBe(true);
      });
      await expect(bank.client.json(`/v1/rejected/${number}/resend`, { body: '' })).rejects.toThrow('41943040 bytes');
      await bank.send([loan('L', 'A', '5')]);
      await expectRwa(bank, '5.00');
    });

    test('a rejected record is mended and sent again once, by those whose institution it is', async () => {
      const [bank, other] = [await Bank.open(system(), [party('A')]), await Bank.open(system())];
      await system().kafka.send([inbound(bank, loan('L', 'A', '12O0'))]);
      const { number } = await eventually(async () => {
        const items = await rejectedFor(bank.client, `institution=${bank.id}`);
        expect(items).toMatchObject([{ institution: bank.id, kind: 'exposure', id: 'L', resent_at: null }]);
        return items[0]!;
      });
      const feederOf = async ({ id }: Bank) =>
        new ApiClient(system().url, (await keyFor(system(), 'feeder', [id])).token);
      const [own, foreign] = [await feederOf(bank), await feederOf(other)];
      const resend = (client: ApiClient, body = '') =>
        client.respond(`/v1/rejected/${number}/resend`, { body }).then(
          ({ status }) => status,
          (error) => error.problem.status,
        );
      const mended = String(inbound(bank, loan('L', 'A', '1200')).value);

      expect([await rejectedFor(foreign), await rejectedFor(foreign, `institution=${bank.id}`)]).toEqual([[], []]);
      await expect(foreign.json(`/v1/rejected/${number}`)).rejects.toThrow('HTTP 404');
      expect(await resend(foreign, mended)).toBe(404);
      expect(await resend(own, String(inbound(other, loan('L', 'A', '1')).value))).toBe(403);
      expect([await resend(own), await resend(own, mended), await resend(own, mended)]).toEqual([422, 202, 409]);
      await expectRwa(bank, '1200.00');
      expect([await rejectedFor(own), await rejectedFor(own, 'status=resent')]).toMatchObject([[], [{ number }]]);
    });
  });
}
