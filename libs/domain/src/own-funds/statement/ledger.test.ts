import fc from 'fast-check';
import { capitalOf } from '../../../test/capital-of';
import { CAPITAL_ITEM_TYPES, formatMoney, money, sumOf } from '../..';

const amount = fc.integer({ min: 0, max: 9_999_999 }).map((thousandths) => (thousandths / 1000).toFixed(3));
const items = fc.array(
  fc.record({
    type: fc.constantFrom(...CAPITAL_ITEM_TYPES),
    amount,
    maturity_date: fc.constantFrom(undefined, '2004-03-01', '2016-03-01', '2028-03-01'),
    grandfathered: fc.boolean(),
  }),
  { maxLength: 20 },
);
const holdings = fc.array(
  fc.record({
    counterparty_id: fc.constantFrom('institution', 'financial_institution', 'insurer', 'corporate', 'fund'),
    instrument: fc.constantFrom('equity', 'hybrid', 'subordinated'),
    amount,
    share_pct: fc.constantFrom(1, 6, 25),
  }),
  { maxLength: 8 },
);
const counterparty = ['institution', 'financial_institution', 'insurer', 'corporate', 'fund'].map((type) => ({
  id: type,
  type,
}));

test.each([
  { reporting_date: '2001-06-30' },
  { reporting_date: '2012-06-30' },
  { reporting_date: '2012-06-30', type: 'brokerage' },
  { reporting_date: '2015-06-30' },
  { reporting_date: '2026-06-30' },
  { reporting_date: '2026-06-30', type: 'payment_institution' },
])('%j: lines tie to tiers and parts to holdings, in any order of records', (institution) => {
  const property = fc.property(items, holdings, amount, (someItems, someHoldings, shares) => {
    const capital_item = [{ type: 'ordinary_shares', amount: Number(shares) * 5 }, ...someItems].map((row, n) => ({
      ...row,
      id: `C${n}`,
    }));
    const holding = someHoldings.map((row, n) => ({ ...row, id: `H${n}` }));
    const given = { rwa: 20000, opRisk: 100 };
    const result = capitalOf(institution, { capital_item, holding, counterparty }, given);
    const reversed = capitalOf(
      institution,
      { capital_item: capital_item.toReversed(), holding: holding.toReversed(), counterparty },
      given,
    );
    expect([reversed.sections, reversed.conditions, reversed.notices, reversed.parts()]).toEqual([
      result.sections,
      result.conditions,
      result.notices,
      result.parts(),
    ]);

    const { lines, total, tier2 } = result.funds;
    expect(formatMoney(sumOf(lines, (line) => money(line.amount)))).toBe(total);
    expect(formatMoney(sumOf(lines, (line) => (line.tier === 'tier2' ? money(line.amount) : 0n)))).toBe(tier2);
    expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
    expect(Math.abs(Number(total) - Number(result.adequacy!.minimum) - Number(result.adequacy!.surplus))).toBeLessThan(
      0.011,
    );
    for (const { holding: held, parts } of result.treatments()) {
      expect(sumOf(parts, (part) => part.amount)).toBe(held.amount);
      expect(parts.filter((part) => part.amount < 0n)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 20070101, numRuns: 60 });
});
