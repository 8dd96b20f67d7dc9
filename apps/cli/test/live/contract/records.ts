import type { HistoryEntry, Page } from '@kapital/contracts';
import { receiptSchema, summarySchema } from '@kapital/contracts/schemas';
import { scratchFolders } from '../../kapital';
import { Bank, loan, party } from '../bank';
import { kapitalAgainst, type LiveSystem } from '../system';

export function describeRecords(system: () => LiveSystem) {
  const folderOf = scratchFolders();
  const rwaOf = async (bank: Bank) => (await bank.result()).credit_risk?.rwa;

  describe('records', () => {
    test('the highest version wins in any order, deletions included', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '300', { version: 3 })]);
      await bank.send([loan('L', 'A', '200', { version: 2 })]);
      expect(await rwaOf(bank)).toBe('300.00');
      await bank.send([
        { kind: 'exposure', id: 'L', version: 5, deleted: true },
        loan('L', 'A', '400', { version: 4 }),
        loan('M', 'A', '7'),
      ]);
      expect(await rwaOf(bank)).toBe('7.00');
      const history = await bank.get<Page<HistoryEntry>>('/records/exposure/L/history');
      expect(history.items.map(({ version, fields }) => [version, fields?.['amount']])).toEqual([
        [5, undefined],
        [3, '300'],
      ]);
    });

    test('without a version the later arrival wins, and an old version still cannot return', async () => {
      const bank = await Bank.open(system(), [
        party('A'),
        loan('L', 'A', '300', { version: 3 }),
        loan('L', 'A', '1'),
        loan('L', 'A', '2'),
      ]);
      expect(await bank.send([loan('L', 'A', '300', { version: 3 })])).toMatchObject({ accepted: 1, rejected: [] });
      expect(await rwaOf(bank)).toBe('2.00');
    });

    test('one version with two contents is a conflict; the same content spelt otherwise is not', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '300', { version: 3 })]);
      const receipt = await bank.send([
        loan('L', 'A', '300.00', { version: 3, book: 'banking' }),
        loan('L', 'A', '301', { version: 3 }),
      ]);
      expect(receipt).toMatchObject({ accepted: 1, rejected: [{ index: 1, id: 'L', faults: [{ field: 'version' }] }] });
      expect(await rwaOf(bank)).toBe('300.00');
    });

    test('bad records are named with their cause, and the good ones beside them are kept', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const lines = [
        loan('L', 'A', '12O0'),
        { kind: 'exposur', id: 'X' },
        loan('M', 'A', '5', { provison: '1' }),
        loan('N\0', 'A', '1'),
        bank.record({ id: 'other' }),
      ].map((each) => JSON.stringify(each));
      const receipt = await bank.send([...lines, '{"kind": '].join('\n'));
      expect(receiptSchema.parse(receipt).accepted).toBe(1);
      expect(receipt.rejected.map(({ index, reason }) => [index, reason])).toEqual([
        [0, expect.stringMatching(/^amount "12O0" is not a number/)],
        [1, expect.stringContaining('did you mean exposure?')],
        [3, expect.stringContaining('control character')],
        [4, expect.stringMatching(/^id "other" is not/)],
        [5, expect.stringContaining('is not JSON')],
      ]);
      expect(receipt.notices[0]?.message).toContain('Did you mean provision?');
      expect(await rwaOf(bank)).toBe('5.00');
    });

    test('requests sent at once each get their own answer and their own place in the history', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const send = (at: number) =>
        bank.client.json(`${bank.path}/records`, {
          body: [loan(`L${at}`, 'A', at % 10 ? '1' : 'one')],
          headers: { 'x-correlation-id': `request-${at}` },
        });
      const receipts = await Promise.all(Array.from({ length: 40 }, (_, at) => send(at)));
      expect(receipts).toMatchObject(
        receipts.map((_, at) =>
          at % 10 ? { accepted: 1, rejected: [] } : { accepted: 0, rejected: [{ index: 0, id: `L${at}` }] },
        ),
      );
      expect(await rwaOf(bank)).toBe('36.00');
      for (const at of [1, 17, 25]) {
        expect(await bank.get(`/records/exposure/L${at}/history`)).toMatchObject({
          items: [{ correlation_id: `request-${at}` }],
        });
      }
    });

    test('a what-if says so when a supposed record is outdated', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '1', { version: 3 })]);
      expect(await bank.post('/what-if', [loan('L', 'A', '90000000', { version: 2 })])).toMatchObject({
        would_open: [],
        notices: [{ code: 'outdated_version', subject: 'L' }],
      });
    });

    test('an amount sent as a JSON number keeps every digit', async () => {
      const bank = await Bank.open(system());
      await bank.send('[{"kind": "exposure", "id": "F", "type": "fixed_asset", "amount": 9007199254740993.01}]');
      expect(await rwaOf(bank)).toBe('9007199254740993.01');
    });

    test('rows that a load skips keep the result and its group incomplete, until the book is replaced', async () => {
      const group = await Bank.open(system(), [], { consolidated: true });
      const bank = new Bank(system());
      await group.send([{ kind: 'member', id: bank.id }]);
      const load = (amount: string, ...flags: string[]) => {
        const { kind: _kind, ...institution } = bank.record({ consolidated_in: group.id });
        const folder = folderOf({
          'institution.json': JSON.stringify(institution),
          'exposures.csv': `id,type,amount\nA,fixed_asset,1\nB,fixed_asset,${amount}\n`,
        });
        return kapitalAgainst(system(), 'load', folder, '--wait', ...flags);
      };
      const gapsOf = async (of: Bank) => (await of.result()).notices.filter(({ code }) => code === 'data_gap');
      const gap = { gap: true, message: expect.stringMatching(/1 invalid row.*exposures.csv, row 3, column amount/) };

      await load('lots', '--skip-invalid');
      expect((await load('lots', '--skip-invalid')).stdout).toMatch(/Sent 2 records.*is incomplete until/s);
      expect([await gapsOf(bank), await gapsOf(group)]).toMatchObject([[gap], [gap]]);
      expect(await bank.result()).toMatchObject({ complete: false, credit_risk: { rwa: '1.00' } });
      await load('20', '--replace');
      expect(await bank.result()).toMatchObject({ complete: true, credit_risk: { rwa: '21.00' } });
      expect(await gapsOf(group)).toEqual([]);
    });

    test('load --replace deletes what the book no longer holds, and a later load brings it back', async () => {
      const bank = new Bank(system());
      const load = (rows: string, ...flags: string[]) => {
        const { kind: _kind, ...institution } = bank.record();
        return kapitalAgainst(
          system(),
          'load',
          folderOf({
            'institution.json': JSON.stringify(institution),
            'exposures.csv': `id,version,type,amount\n${rows}`,
          }),
          '--wait',
          ...flags,
        );
      };
      await load('A,1,fixed_asset,1\nB,1,fixed_asset,20\n');
      await load('C,1,fixed_asset,300\n');
      expect(await rwaOf(bank)).toBe('321.00');
      expect((await load('A,1,fixed_asset,1\n', '--replace')).stdout).toContain('deleted 2');
      expect(await rwaOf(bank)).toBe('1.00');
      await load('B,1,fixed_asset,20\n');
      expect(await rwaOf(bank)).toBe('21.00');
      expect(await load('A,1,fixed_asset,2\n')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/exposures\.csv.*2.*other content/),
      });
    });

    test('refusals are problem documents', async () => {
      const bank = await Bank.open(system());
      const answers = await Promise.all([
        bank.fetch('/summary', { headers: { authorization: 'Bearer wrong' } }),
        new Bank(system()).fetch('/summary'),
        bank.fetch('/exposures/none'),
        bank.fetch('/exposures/%00'),
        bank.fetch('/records', { method: 'POST', body: '[{' }),
        bank.fetch('/alerts?cursor=nonsense'),
        bank.fetch('/nowhere'),
      ]);
      expect(answers.map(({ status }) => status)).toEqual([401, 404, 404, 400, 400, 400, 404]);
      for (const answer of answers) {
        expect(answer.headers.get('content-type')).toContain('application/problem+json');
        expect(await answer.json()).toMatchObject({ status: answer.status, detail: expect.any(String) });
      }
    });

    test('the summary fits the schema that /docs publishes', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '30000000')]);
      expect(summarySchema.parse(await bank.summary()).freshness).toMatchObject({
        settled: true,
        revision: 4,
        settled_revision: 4,
      });
      const document = (await (await fetch(`${system().url}/docs/openapi.json`)).json()) as { paths: object };
      expect(Object.keys(document.paths)).toEqual(
        expect.arrayContaining(
          ['records', 'summary', 'alerts/stream', 'what-if'].map((route) => `/v1/institutions/{institution}/${route}`),
        ),
      );
      expect((await fetch(`${system().url}/docs`)).status).toBe(200);
    });
  });
}
