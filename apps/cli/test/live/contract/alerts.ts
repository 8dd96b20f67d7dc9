import type { WhatIf } from '@kapital/contracts';
import { alertSchema, headroomSchema, whatIfSchema } from '@kapital/contracts/schemas';
import { Bank, loan, party, shares } from '../bank';
import type { LiveSystem } from '../system';

const BREACH = 'large_exposure_breach';

export function describeAlerts(system: () => LiveSystem) {
  describe('alerts', () => {
    test('a breach opens once, follows its amount, resolves, and the stream resumes', async () => {
      const bank = await Bank.open(system(), [party('A', { name: 'Alfa' }), loan('L', 'A', '25000000')]);
      expect(await bank.alerts('open', BREACH)).toEqual([]);
      const listening = await bank.listen(BREACH, 2);
      await bank.send([loan('M', 'A', '0.01')]);
      await bank.send([loan('M', 'A', '5')]);
      const [open, ...others] = await bank.alerts('open', BREACH);
      expect(others).toEqual([]);
      expect(alertSchema.parse(open)).toMatchObject({
        subject: 'A',
        name: 'Alfa',
        limit: '25000000.00',
        excess: '5.00',
        cause: { kind: 'exposure', id: 'M', revision: 5 },
      });

      await bank.send([shares('100000020')]);
      expect(await bank.alerts('open', BREACH)).toEqual([]);
      const events = await listening.events;
      expect(events.map(({ event, alert }) => [event, alert.id])).toEqual([
        ['opened', open!.id],
        ['resolved', open!.id],
      ]);
      expect(await (await bank.listen(BREACH, 1, events[0]!.id)).events).toEqual([events[1]]);
    });

    test('the records of one request are judged together', async () => {
      const bank = await Bank.open(system(), [party('A'), party('B'), party('SI', { type: 'central_government' })]);
      await bank.send([
        loan('L', 'A', '40000000'),
        { kind: 'protection', id: 'G', exposure_id: 'L', type: 'guarantee', provider_id: 'SI', value: '30000000' },
      ]);
      await bank.send([loan('M', 'B', '40000000'), shares('200000000')]);
      expect(await bank.alerts('all', BREACH)).toEqual([]);
      await bank.send([shares('100000000')]);
      expect(await bank.alerts('all', BREACH)).toMatchObject([{ subject: 'B', cause: { kind: 'capital_item' } }]);
    });

    test('so are the requests of one load', async () => {
      const bank = await Bank.open(system(), [party('A'), party('B'), loan('L', 'A', '20000000')]);
      const load = await bank.post<{ id: string }>('/loads');
      await bank.send([shares('10000000'), loan('M', 'B', '90000000')], `?load=${load.id}`);
      expect(await bank.get('/freshness?wait_ms=1500')).toMatchObject({ settled: false });
      await bank.send([shares('200000000')], `?load=${load.id}`);
      await bank.post(`/loads/${load.id}/finish?wait=true`);
      expect((await bank.alerts('all', BREACH)).map(({ subject }) => subject)).toEqual(['B']);
    });

    test('linking two clients opens the breach of their group, and unlinking them resolves it', async () => {
      const bank = await Bank.open(system(), [
        party('A'),
        party('B'),
        loan('L', 'A', '13000000'),
        loan('M', 'B', '13000000'),
      ]);
      const link = { kind: 'link', id: 'K', from_id: 'B', to_id: 'A', type: 'control' };
      await bank.send([link]);
      expect(await bank.alerts('open', BREACH)).toMatchObject([
        { subject: 'A', amount: '26000000.00', cause: { kind: 'link' } },
      ]);
      expect(await bank.get('/groups/B')).toMatchObject({ id: 'A', members: ['A', 'B'], status: 'breach' });
      await bank.send([{ ...link, rebutted: true }]);
      expect(await bank.alerts('all', BREACH)).toMatchObject([{ status: 'resolved' }]);
    });

    test('the headroom is what can be lent without a breach, to the cent', async () => {
      const bank = await Bank.open(system(), [
        party('A'),
        party('B'),
        { kind: 'link', id: 'K', from_id: 'A', to_id: 'B', type: 'control' },
        loan('L', 'A', '19000000.25'),
      ]);
      expect(headroomSchema.parse(await bank.get('/counterparties/B/headroom'))).toMatchObject({
        group_id: 'A',
        headroom: '5999999.75',
      });
      const breachesAfter = async (amount: string) => {
        const answer = await bank.post<WhatIf>('/what-if', [loan('M', 'B', amount)]);
        return whatIfSchema.parse(answer).would_open.filter(({ type }) => type === BREACH);
      };
      expect(await breachesAfter('5999999.75')).toEqual([]);
      expect(await breachesAfter('5999999.76')).toMatchObject([{ subject: 'A', excess: '0.01' }]);
      expect(await bank.alerts('all', BREACH)).toEqual([]);
    });
  });
}
