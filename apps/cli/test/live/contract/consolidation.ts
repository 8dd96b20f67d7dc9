import { consolidate } from '@kapital/domain';
import { Bank, loan, party, shares, type WireRecord } from '../bank';
import { expectToEqualCalc } from '../equals-calc';
import { bookFrom, randomStream, REPORTING_DATES } from '../random-stream';
import type { LiveSystem } from '../system';

export function describeConsolidation(system: () => LiveSystem) {
  describe('consolidation', () => {
    test('random changes to members, to the group and to who is in it leave the group equal to calc', async () => {
      const [group, first, second] = ['group', 'first', 'second'].map(() => new Bank(system())) as [Bank, Bank, Bank];
      const sent = new Map<Bank, WireRecord[]>([group, first, second].map((bank) => [bank, []]));
      const send = async (bank: Bank, records: WireRecord[]) => {
        expect((await bank.send(records, '')).rejected).toEqual([]);
        sent.get(bank)!.push(...records);
      };
      const bookOf = (bank: Bank) => bookFrom(sent.get(bank)!, bank.id);
      const streams = [group, first, second].map((bank, at) => {
        const records = randomStream(7 + at, bank.id, REPORTING_DATES['si-2007'], 120)
          .requests.flat()
          .slice(bank === group ? 90 : 60);
        return {
          bank,
          records: records
            .filter(({ kind }) => !['institution', 'member', 'member_book'].includes(String(kind)))
            .map(({ version: _version, ...record }) => record),
        };
      });
      const moves = [
        () => send(first, [first.record({ consolidated_in: group.id })]),
        () =>
          send(group, [
            { kind: 'member', id: first.id, counterparty_id: 'A' },
            { kind: 'member', id: second.id },
          ]),
        () => send(second, [second.record({ consolidated_in: group.id, currency: 'USD' })]),
        () => send(group, [{ kind: 'member', id: second.id, counterparty_id: 'B' }]),
        () => send(second, [second.record({ consolidated_in: group.id, reporting_date: '2012-07-31' })]),
        () => send(first, [first.record()]),
        () => send(first, [first.record({ consolidated_in: group.id })]),
        () => send(group, [{ kind: 'member', id: second.id, deleted: true }]),
        () => send(group, [group.record()]),
      ];
      await send(group, [group.record({ consolidated: true }), shares('60000000')]);
      for (const move of moves) {
        await Promise.all([move(), ...streams.map(({ bank, records }) => send(bank, records.splice(0, 16)))]);
        await expectToEqualCalc(group, consolidate(bookOf(group), [bookOf(first), bookOf(second)]));
      }
    });

    test("a member's load is judged as one in the group too, and the group's --replace keeps what flowed", async () => {
      const group = await Bank.open(system(), [], { consolidated: true });
      const member = await Bank.open(system(), [party('A')], { consolidated_in: group.id });
      const own = [group.record({ consolidated: true }), shares('100000000'), { kind: 'member', id: member.id }];
      await group.send(own);
      const load = await member.post<{ id: string }>('/loads');
      await member.send([loan('L', 'A', '40000000')], `?load=${load.id}`);
      expect(await group.get('/freshness?wait_ms=1000')).toMatchObject({ settled: false });
      await member.send([loan('L', 'A', '4000000')], `?load=${load.id}`);
      await member.post(`/loads/${load.id}/finish`);

      const replacing = await group.post<{ id: string }>('/loads', { replace: true });
      await group.send(own, `?load=${replacing.id}`);
      expect(await group.post(`/loads/${replacing.id}/finish`)).toMatchObject({ deleted: 0 });
      expect((await group.result()).credit_risk?.rwa).toBe('4000000.00');
      expect(await group.alerts('all', 'large_exposure_breach')).toEqual([]);
    });

    test('two books that name each other still take records', async () => {
      const first = await Bank.open(system());
      const second = await Bank.open(system(), [], { consolidated_in: first.id });
      expect(await first.send([first.record({ consolidated_in: second.id })])).toMatchObject({ accepted: 1 });
    });
  });
}
