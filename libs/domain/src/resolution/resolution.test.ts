import fc from 'fast-check';
import { bookOf, contextFor, type Row } from '../../test/book-of';
import { money, sumOf } from '../values/money';
import { assessResolution } from '.';

function assess(figures: Record<string, number | string>, fee_payer: Row[] = [], institution: Row = {}) {
  const figure = Object.entries(figures).map(([id, amount]) => ({ id, amount }));
  const book = bookOf(
    { id: 'A', type: 'eu_branch', reporting_date: '2023-12-31', ...institution },
    { figure, fee_payer },
  );
  const { section, notices } = assessResolution(book, contextFor(book));
  const bills = Object.fromEntries(section?.fee?.payers.map(({ id, total }) => [id, total]) ?? []);
  return { section, notices, bills, gaps: notices.filter(({ gap }) => gap).map(({ subject }) => subject) };
}

describe("a branch's contributions", () => {
  test('Art. 3(1) and (2): the flat amount, or the one set for it', () => {
    expect(assess({})).toMatchObject({ section: { ex_ante: '15000.00', ex_post: null, fee: null }, notices: [] });
    expect(assess({ ex_ante_contribution: 22_000 }).section?.ex_ante).toBe('22000.00');
  });

  test.each([
    ['2024-02-01', '0.00'],
    ['2023-01-02', '0.00'],
    ['2023-01-01', '15000.00'],
    ['2022-09-01', '20000.00'],
    ['2022-09-02', '18750.00'],
    ['2022-01-01', '15000.00'],
    ['2021-12-31', '15000.00'],
  ])('Art. 3(3): supervised from %s, it is billed %s in 2023', (start_date, expected) => {
    expect(assess({}, [{ id: 'A', start_date }])).toMatchObject({ section: { ex_ante: expected }, gaps: [] });
  });

  test.each([
    [{ extraordinary_need: 2e6 }, '30000.00'],
    [{ extraordinary_need: 2_999_999 }, '44999.99'],
    [{ extraordinary_need: 3_000_001 }, '45000.00'],
    [{ extraordinary_need: 2e6, extraordinary_paid: 40_000 }, '5000.00'],
  ])('Art. 4: %j gives %s', (figures, expected) => {
    expect(assess({ total_regular_contributions: 1e6, ...figures }).section?.ex_post).toBe(expected);
  });

  test.each([[{}], [{ total_regular_contributions: 0 }], [{ total_regular_contributions: 14_999 }]])(
    'a need with %j is a gap',
    (figures) => {
      expect(assess({ extraordinary_need: 5, ...figures })).toMatchObject({
        section: { ex_post: null },
        gaps: ['total_regular_contributions'],
      });
    },
  );
});

describe('the annual fee', () => {
  const figures = { resolution_costs: 11_000, resolution_case_costs: 1000, resolution_fixed_fee: 1200 };
  const [A, B] = [
    { id: 'A', variable_base: 100 },
    { id: 'B', variable_base: 300 },
  ];
  const half = { id: 'C', variable_base: 200, end_date: '2023-07-30' };

  test('Art. 5(1), (2): 1,200 each, and 7,600 shared one to three', () => {
    const { section, bills } = assess(figures, [A, B]);
    expect(section?.fee).toMatchObject({ actual_costs: '10000.00', total: '10000.00', own_share: '3100.00' });
    expect(bills).toEqual({ A: '3100.00', B: '6900.00' });
  });

  test.each([
    [9000, '9000.00'],
    ['10000.01', '10000.00'],
  ])('Art. 5(1): a total of %s is shared as %s', (resolution_fee_total, total) => {
    expect(assess({ ...figures, resolution_fee_total }, [A, B]).section?.fee?.total).toBe(total);
  });

  // With C for six months: fixed parts of 3,000, and 7,000 shared 100 : 300 : 100.
  test.each([
    [
      '(3): a newcomer',
      [{ ...half, end_date: undefined, start_date: '2023-06-02' }],
      { A: '2600.00', B: '5400.00', C: '2000.00' },
    ],
    ['(4): a successor', [{ ...half, successor_id: 'A' }], { A: '4600.00', B: '5400.00', C: '0.00' }],
    [
      '(4): a chain',
      [
        { ...half, successor_id: 'D' },
        { id: 'D', start_date: '2023-08-02', end_date: '2023-08-20', successor_id: 'B' },
      ],
      { A: '2600.00', B: '7400.00' },
    ],
    ['(4): no successor', [half], { A: '3100.00', B: '6900.00', C: '0.00' }],
    ['(4): a successor that is no payer', [{ ...half, successor_id: 'Z' }], { A: '3100.00', B: '6900.00', C: '0.00' }],
  ])('Art. 5%s', (_, more, bills) => {
    expect(assess(figures, [A, B, ...more])).toMatchObject({ bills, gaps: [] });
  });

  test('the odd cent goes to the first id', () => {
    const payers = ['C', 'B', 'A'].map((id) => ({ id, variable_base: 1 }));
    expect(assess({ resolution_costs: 100, resolution_fixed_fee: 0 }, payers).bills).toEqual({
      A: '33.34',
      B: '33.33',
      C: '33.33',
    });
  });

  test.each([
    [{}, [A, B], 'resolution_costs'],
    [figures, [], 'fee_payer'],
    [figures, [A, { id: 'B' }], 'B'],
    [{ resolution_costs: 5 }, [A, B], 'resolution_fixed_fee'],
  ])('missing input is a gap (%#)', (given, payers, subject) => {
    expect(assess(given, payers).gaps).toEqual([subject]);
  });

  test.each([
    ['2021-12-31', undefined],
    ['2022-01-01', '3100.00'],
  ])('a bank on %s owes %s', (reporting_date, share) => {
    const { section, notices } = assess(figures, [A, B], { type: 'bank', reporting_date });
    expect([section?.fee?.own_share, notices.length]).toEqual([share, share ? 0 : 1]);
  });

  test('a bank with no input has no section and no gap', () => {
    expect(assess({}, [], { type: 'bank' })).toMatchObject({
      section: null,
      gaps: [],
      notices: [{ code: 'no_resolution_input' }],
    });
  });

  test('the bills add up to the total, in any order, even where successors form a ring', () => {
    const payer = fc.record({ base: fc.nat(1e9), month: fc.integer({ min: 0, max: 9 }), heir: fc.nat(9) });
    const property = fc.property(fc.array(payer, { maxLength: 9 }), fc.nat(2e6), (drawn, cents) => {
      const others = drawn.map(({ base, month, heir }, at) => ({
        id: `P${at}`,
        variable_base: base,
        ...(month > 0 && { end_date: `2023-0${month}-15`, successor_id: heir === at ? 'A' : `P${heir}` }),
      }));
      const given = { resolution_costs: (cents / 100).toFixed(2), resolution_fixed_fee: '1000.01' };
      const outcome = assess(given, [A, ...others]);
      expect(sumOf(Object.values<string>(outcome.bills), money)).toBe(money(given.resolution_costs));
      expect(assess(given, [...others.toReversed(), A])).toEqual(outcome);
    });
    fc.assert(property, { seed: 2021 });
  });
});
