import type { Borrower } from '@kapital/contracts';
import { sampleBook, sampleUpdates } from '@kapital/sample-bank';
import { Bank, loan, party, type WireRecord } from '../bank';
import { expectToEqualCalc } from '../equals-calc';
import { bookFrom } from '../random-stream';
import type { LiveSystem } from '../system';

const LOAN = loan('L', 'A', '1000000');
const BOND = {
  kind: 'protection',
  id: 'P',
  exposure_id: 'L',
  type: 'debt_security',
  provider_id: 'ISSUER',
  value: '600000',
};
const RATING = { kind: 'rating', id: 'R', protection_id: 'P', agency: 'step', grade: '1' };
const PARTIES = [party('A'), party('B'), party('ISSUER')];

// The simple method: the 600,000 covered by a bond of step 1 take its 20 %, and the rest the unrated borrower's 100 %.
const COVERED = '520000.00';
const UNCOVERED = '1000000.00';

const gone = ({ kind, id }: WireRecord): WireRecord => ({ kind, id, deleted: true });

async function rwaAfter(bank: Bank, ...requests: WireRecord[][]) {
  for (const request of requests) expect((await bank.send(request)).rejected).toEqual([]);
  return Promise.all(['A', 'B'].map(async (id) => (await bank.get<Borrower>(`/counterparties/${id}`)).rwa));
}

export function describeOwnership(system: () => LiveSystem) {
  describe('a rating of collateral reaches the borrower', () => {
    const RECORDS: Record<string, WireRecord> = { L: LOAN, P: BOND, R: RATING };

    test.each(['L P R', 'L R P', 'P L R', 'P R L', 'R L P', 'R P L', 'R PL', 'RP L', 'P RL', 'RPL'])(
      'when loan, protection and rating arrive as %s',
      async (order) => {
        const requests = order.split(' ').map((names) => [...names].map((name) => RECORDS[name]!));
        expect(await rwaAfter(await Bank.open(system(), PARTIES), ...requests)).toEqual([COVERED, '0.00']);
      },
    );

    test('as the loan and the collateral move, go and come back', async () => {
      const bank = await Bank.open(system(), [...PARTIES, LOAN, BOND, RATING]);
      const moved = { ...LOAN, counterparty_id: 'B' };
      expect(await rwaAfter(bank, [moved])).toEqual(['0.00', COVERED]);
      expect(await rwaAfter(bank, [gone(LOAN)], [LOAN])).toEqual([COVERED, '0.00']);
      expect(await rwaAfter(bank, [gone(BOND)])).toEqual([UNCOVERED, '0.00']);
      expect(await rwaAfter(bank, [BOND, moved])).toEqual(['0.00', COVERED]);
      expect(await rwaAfter(bank, [{ ...BOND, exposure_id: 'M' }])).toEqual(['0.00', UNCOVERED]);
      expect(await rwaAfter(bank, [{ ...LOAN, id: 'M' }])).toEqual([COVERED, UNCOVERED]);
      expect(await rwaAfter(bank, [gone(RATING)])).toEqual([UNCOVERED, UNCOVERED]);
    });
  });

  test('a first load too large to be queued equals calc, with changes during and right after it', async () => {
    const bank = new Bank(system());
    const options = { id: bank.id, exposures: 14_000, seed: 2, reportingDate: '2024-12-31' };
    const book: WireRecord[] = [...sampleBook(options)];
    const updates = sampleUpdates(options);
    const some = (count: number): WireRecord[] => Array.from({ length: count }, () => updates.next().value);
    const during = [...some(20).map(gone), ...some(20).map((each) => ({ ...each, counterparty_id: '\u{1F3E6}' }))];
    const after = [
      ...some(40),
      ...some(20).map(gone),
      { ...book.find(({ kind }) => kind === 'institution'), reporting_date: '2025-01-01' },
    ];

    const load = await bank.post<{ id: string }>('/loads');
    for (const request of [book, during]) await bank.send(request, `?load=${load.id}`);
    await bank.post(`/loads/${load.id}/finish`);
    await bank.send(after, '');
    await expectToEqualCalc(bank, bookFrom([...book, ...during, ...after], bank.id));
  });
}
