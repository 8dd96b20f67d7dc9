import { Bank, loan, party } from '../bank';
import { kapitalAgainst, type LiveSystem } from '../system';

export function describeOperations(system: () => LiveSystem) {
  describe('operations', () => {
    test('probes and metrics need no token, and name no institution', async () => {
      const bank = await Bank.open(system());
      const [alive, ready, metrics] = await Promise.all(
        ['healthz', 'readyz', 'metrics'].map((path) => fetch(`${system().url}/${path}`)),
      );
      expect([alive!.status, await ready!.json()]).toEqual([200, { status: 'ready', postgres: true }]);
      const text = await metrics!.text();
      expect(text).toContain('_count{method="POST",route="/v1/institutions/:institution/records",status="202"}');
      expect(text).not.toContain(bank.id);
    });

    test('a rebuild gives the same figures and keeps the same alert, and reconcile agrees', async () => {
      const bank = await Bank.open(system(), [party('A'), loan('L', 'A', '30000000'), loan('M', 'A', '1')]);
      await bank.send([{ kind: 'exposure', id: 'M', deleted: true }]);
      const [figures, alerts] = [await bank.result(), await bank.alerts('all')];
      expect(await kapitalAgainst(system(), 'rebuild', 'own-funds', '--institution', bank.id)).toMatchObject({
        status: 0,
        stdout: `${bank.id}: rebuilt from 4 records, at revision 6.\n`,
      });
      expect([await bank.result(), await bank.alerts('all')]).toEqual([figures, alerts]);
      expect(await kapitalAgainst(system(), 'reconcile', '--institution', bank.id)).toMatchObject({
        status: 0,
        stdout: `${bank.id}: the live figures equal the log's at revision 6.\n`,
      });
    });

    test.each([['reconcile'], ['rebuild', 'all']])(
      '%s refuses an institution that is not there',
      async (...command) => {
        const { status, stdout, stderr } = await kapitalAgainst(system(), ...command, '--institution', 'nobody');
        expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('There is no institution "nobody"')]);
      },
    );
  });
}
