import fc from 'fast-check';
import { cover, limitBookOf, loan, MILLION } from '../../test/limit-book';
import { money } from '../values/money';
import { tallyToWire } from '../values/tally';
import { calculateWithWorkings } from './calculate';

const DATE = '2026-06-30';

test('a client reaches a line with its undrawn amount, and with what it guarantees for others', () => {
  const book = limitBookOf(DATE, {
    exposure: [
      loan('A', 3),
      loan('RATED', 2),
      loan('B', 4, { undrawn: MILLION }),
      loan('C', '4999999.99'),
      loan('D', 5, { provision: '0.01' }),
    ],
    protection: [cover('guarantee', 3, { provider_id: 'RATED' })],
  });
  const { portfolio } = calculateWithWorkings(book).workings!;
  // B has 4 + 1, and RATED 2 + 3. C and D fall a cent short.
  expect(portfolio.groupsReaching(money('5000000')).sort()).toEqual(['B', 'RATED']);
});

test('postponing clients changes no figure, and no tally that is asked for afterwards', () => {
  const party = fc.constantFrom('A', 'B', 'C', 'SHADOW', 'STATE', 'BANK-A', 'RATED', 'FUND');
  const amount = fc.integer({ min: 0, max: 12 * MILLION });
  const exposure = fc.record({
    counterparty_id: party,
    type: fc.constantFrom('loan', 'loan', 'bond', 'commitment', 'financial_guarantee', 'fund_unit', 'gold'),
    amount,
    undrawn: fc.option(amount, { nil: undefined, freq: 2 }),
    provision: fc.option(amount, { nil: undefined, freq: 2 }),
  });
  const protection = fc.record({
    counterparty_id: party,
    provider_id: party,
    type: fc.constantFrom('guarantee', 'cash', 'netting', 'debt_security', 'residential_property'),
    value: amount,
  });
  const limit = fc.constantFrom({ country: 'AT' }, { country: 'SI' }, { counterparty_id: 'C' }, {});
  const rows = fc.record({
    counterparty: fc.constant([{ id: 'SHADOW', type: 'financial_institution', country: 'LU', shadow_bank: true }]),
    exposure: fc.array(exposure),
    protection: fc.array(protection, { maxLength: 4 }),
    link: fc.array(fc.record({ from_id: party, to_id: party, type: fc.constant('control') }), { maxLength: 1 }),
    internal_limit: fc.array(
      limit.map((subject) => ({ ...subject, amount: 4 * MILLION })),
      { maxLength: 1 },
    ),
  });
  const institution = fc.record({
    reporting_date: fc.constantFrom('2012-06-29', '2016-06-30', DATE),
    collateral_method: fc.constantFrom('simple', 'comprehensive'),
  });
  const property = fc.property(institution, rows, (settings, records) => {
    const book = limitBookOf(settings, records);
    // A caller that sees each obligor has every position measured at once.
    const [postponed, atOnce] = [{}, { onObligor: () => undefined }].map((options) => {
      const { result, workings } = calculateWithWorkings(book, options);
      const tallies = [...workings!.portfolio.groupTallies].map(([id, tally]) => [id, tallyToWire(tally)]);
      return { result, tallies: Object.fromEntries(tallies) };
    });
    expect(postponed).toEqual(atOnce);
  });
  fc.assert(property, { seed: 392, numRuns: 200 });
});
