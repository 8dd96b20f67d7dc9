import type { Row } from '../../../test/book-of';
import { creditOf, rowsOf } from '../../../test/credit-of';

// A bank at step 2 weighs 50 %, and its covered bond 20 %.
const [COVERED, ORDINARY] = [200_000, 500_000];

function bondWith(pool: Row[], date = '2012-06-30', start_date = '2008-01-15') {
  const cover_asset = pool.map((asset) => ({ exposure_id: 'E', ...asset }));
  const loan = { type: 'covered_bond', start_date };
  return creditOf(date, rowsOf({ party: { type: 'institution', step: 2 }, loan, more: { cover_asset } }));
}
const asset = (type: string, share_pct: number, more: Row = {}): Row => ({ type, share_pct, ...more });
const OTHER = [asset('other', 1)];

describe('Annex I(1)', () => {
  test.each<[string, string, number, Row, Row]>([
    ['(c)', 'third_country_public', 20, { step: 2 }, { share_pct: 20.01 }],
    ['(c)', 'third_country_public', 1, { step: 2 }, { step: 3 }],
    ['(c)', 'third_country_public', 100, { step: 1 }, { step: 2 }],
    ['(d)', 'institution', 15, { step: 1 }, { share_pct: 15.01 }],
    ['(d)', 'institution', 15, { step: 2, short_term: true }, { short_term: false }],
    ['(d)', 'institution', 15, { step: 2, short_term: true }, { step: 3 }],
    ['(e)', 'residential_loans', 100, { ltv_pct: 80 }, { ltv_pct: 80.01 }],
    ['(f)', 'residential_units', 20, { step: 1, ltv_pct: 80 }, { ltv_pct: 80.01 }],
    ['(f)', 'residential_units', 20, { step: 1, ltv_pct: 80 }, { step: 2 }],
    ['(g)', 'commercial_loans', 10, { ltv_pct: 60 }, { ltv_pct: 60.01 }],
    ['(g)', 'commercial_loans', 10.01, { ltv_pct: 70 }, { ltv_pct: 70.01 }],
    ['(h)', 'commercial_units', 20, { step: 1, ltv_pct: 60 }, { ltv_pct: 60.01 }],
    ['(i)', 'ship_loans', 100, { ltv_pct: 60 }, { ltv_pct: 60.01 }],
    ['', 'member_state_public', 120, {}, { type: 'other' }],
  ])('%s: %s of %d %% with %j passes, and fails with %j', (point, type, share, terms, change) => {
    expect(bondWith([asset(type, share, terms)]).rwa('E')).toBe(COVERED);
    const failed = bondWith([asset(type, share, { ...terms, ...change })]);
    expect(failed.rwa('E')).toBe(ORDINARY);
    expect(failed.result.notices.find(({ code }) => code === 'cover_pool_ineligible')!.message).toContain(
      `Annex I(1)${point})`,
    );
  });

  test('a limit is on the sum of the assets that it concerns', () => {
    const banks = [asset('institution', 10, { step: 1 }), asset('institution', 6, { step: 2, short_term: true })];
    expect(bondWith(banks).rwa('E')).toBe(ORDINARY);
  });

  test.each(['residential_units', 'commercial_units'])('%s are limited to 20 %% only after 2010', (type) => {
    const pool = [asset(type, 20.01, { step: 1, ltv_pct: 60 })];
    expect(bondWith(pool, '2010-12-31').rwa('E')).toBe(COVERED);
    expect(bondWith(pool, '2011-01-01').rwa('E')).toBe(ORDINARY);
  });
});

test('Art. 45: the pool of a bond from before 2007-12-31 is not tested', () => {
  expect(bondWith(OTHER, '2012-06-30', '2007-12-30').rwa('E')).toBe(COVERED);
  expect(bondWith(OTHER, '2012-06-30', '2007-12-31').rwa('E')).toBe(ORDINARY);
});

test('a rule set that does not test pools says so', () => {
  expect(bondWith(OTHER, '2015-06-30').result.notices).toContainEqual(
    expect.objectContaining({ code: 'unused_credit_input', subject: 'cover assets' }),
  );
});
