import type { Row, Rows } from '../../../test/book-of';
import { judged, loan } from '../../../test/limit-book';

const [SI, CRR, CRR2, CRR3] = ['2012-06-30', '2016-06-30', '2022-06-30', '2026-06-30'];
const term = (date: string, years: number) => ({
  start_date: date,
  maturity_date: `${Number(date.slice(0, 4)) + years}-06-30`,
});
const stepsOf = (date: string, party: Row, fields: Row = {}, rows: Rows = {}) =>
  judged(date, { counterparty: [{ id: 'X', ...party }], exposure: [loan('X', 40, fields)], ...rows }).steps('X');

const COMPANY = { type: 'corporate' };
const BANK = { type: 'institution' };

test.each<[string, Row, Row, string[]]>([
  [SI, { type: 'central_government' }, {}, ['Art. 14(1)(a): -40']],
  [SI, { type: 'central_bank' }, {}, ['Art. 14(1)(a): -40']],
  [SI, { type: 'central_government', country: 'BR' }, {}, []],
  [SI, { type: 'development_bank', code: 'EIB' }, {}, ['Art. 14(1)(b): -40']],
  [SI, { type: 'international_organisation', code: 'IMF' }, {}, ['Art. 14(1)(b): -40']],
  [SI, { type: 'development_bank' }, {}, []],
  [SI, { type: 'public_sector', treated_as: 'central_government' }, {}, ['Art. 14(1)(d): -40']],
  [SI, { type: 'public_sector' }, {}, []],
  [SI, { type: 'regional_government', treated_as: 'central_government' }, {}, ['Art. 14(1)(e): -40']],
  [SI, { type: 'regional_government' }, {}, []],
  [SI, { type: 'institution', intragroup: true }, {}, ['Art. 14(1)(f): -40']],
  [SI, BANK, { type: 'covered_bond' }, ['Art. 14(1)(i): -40']],
  [SI, BANK, { type: 'covered_bond', cover_pool_ineligible: true }, []],
  [SI, COMPANY, { type: 'commitment', cancellable: true }, []],
  [
    SI,
    COMPANY,
    { type: 'commitment', cancellable: true, limit_exemption: 'drawdown_within_limit' },
    ['Art. 14(1)(k): -40'],
  ],
  [
    SI,
    COMPANY,
    { undrawn: 6_000_000, cancellable: true, limit_exemption: 'drawdown_within_limit' },
    ['Art. 14(1)(k): -6'],
  ],
  [SI, COMPANY, { type: 'commitment', ...term(SI, 1) }, ['Art. 14(1)(l): -20']],
  [SI, COMPANY, { type: 'commitment', start_date: SI, maturity_date: '2013-07-01' }, []],
  [SI, COMPANY, { undrawn: 6_000_000, ...term(SI, 1) }, ['Art. 14(1)(l): -3']],
  [SI, COMPANY, { type: 'trade_letter_of_credit' }, ['Art. 14(1)(l): -20']],
  [SI, COMPANY, { type: 'letter_of_credit' }, []],
  [SI, BANK, { limit_exemption: 'promotional_loan' }, ['Art. 14(3): -40']],
  [SI, COMPANY, { limit_exemption: 'promotional_loan' }, []],
  ['2012-12-31', BANK, { legacy_exempt_pct: 80, start_date: '2009-12-31' }, ['Art. 20(2): -32']],
  ['2012-12-31', BANK, { legacy_exempt_pct: 80, start_date: '2010-01-01' }, []],
  ['2013-01-01', BANK, { legacy_exempt_pct: 80, start_date: '2009-12-31' }, []],
  [CRR, { type: 'central_government' }, {}, ['Art. 400(1)(a): -40']],
  [CRR, { ...BANK, central_counterparty: true }, { type: 'reverse_repo' }, ['Art. 400(1)(j): -40']],
  [CRR, COMPANY, { limit_exemption: 'deposit_guarantee_scheme' }, ['Art. 400(1)(k): -40']],
  ['2021-06-27', BANK, { limit_exemption: 'resolution_group' }, []],
  ['2021-06-28', BANK, { limit_exemption: 'resolution_group' }, ['Art. 400(1)(m): -40']],
  ['2017-12-31', { type: 'public_sector' }, { limit_exemption: 'legacy_public_debt' }, []],
  ['2018-01-01', COMPANY, { limit_exemption: 'legacy_public_debt' }, []],
  ['2018-01-01', { type: 'public_sector' }, { limit_exemption: 'legacy_public_debt' }, ['Art. 493(7): -40']],
])('on %s, 40 million owed by %j as %j are exempt by %j', (date, party, fields, steps) => {
  expect(stepsOf(date, party, fields)).toEqual(steps);
});

test.each([
  ['A', 'PEN', ['Art. 14(1)(j): -32']],
  ['BBB', 'PEN', ['Art. 14(1)(j): -20']],
  ['BB', 'PEN', []],
  ['A', 'EUR', []],
])('Art. 14(1)(j): reserves with a central bank rated %s, in %s', (grade, currency, steps) => {
  const rows = { rating: [{ counterparty_id: 'X', agency: 'sp', grade }], fx_rate: [{ id: 'PEN', rate: '1' }] };
  expect(stepsOf(SI, { type: 'central_bank', country: 'PE' }, { required_reserve: true, currency }, rows)).toEqual(
    steps,
  );
});

describe('Art. 400(2)', () => {
  test.each<[string, Row, Row, Row, string[]]>([
    [CRR, BANK, { type: 'covered_bond' }, { type: 'exempt_covered_bonds', share_pct: 80 }, ['Art. 400(2)(a): -32']],
    [CRR, BANK, { type: 'covered_bond' }, { type: 'exempt_covered_bonds', counterparty_id: 'OTHER' }, []],
    [CRR, { type: 'regional_government' }, {}, { type: 'exempt_regional_governments' }, ['Art. 400(2)(b): -40']],
    [
      CRR2,
      COMPANY,
      { limit_exemption: 'group_undertaking' },
      { type: 'exempt_declared_items' },
      ['Art. 400(2)(c): -40'],
    ],
    [
      CRR2,
      COMPANY,
      { limit_exemption: 'mutual_guarantee' },
      { type: 'exempt_declared_items' },
      ['Art. 400(2)(i): -32'],
    ],
    [
      CRR2,
      COMPANY,
      { type: 'commitment', ...term(CRR2, 1) },
      { type: 'exempt_low_risk_items' },
      ['Art. 400(2)(i): -20'],
    ],
    [
      CRR3,
      COMPANY,
      { type: 'commitment', ...term(CRR3, 1) },
      { type: 'exempt_low_risk_items' },
      ['Art. 400(2)(i): -20'],
    ],
    [CRR3, COMPANY, { type: 'commitment', ...term(CRR3, 2) }, { type: 'exempt_low_risk_items' }, []],
    [
      '2028-12-31',
      COMPANY,
      { limit_exemption: 'recognised_exchange' },
      { type: 'exempt_declared_items' },
      ['Art. 493(3)(k): -40'],
    ],
    ['2029-01-01', COMPANY, { limit_exemption: 'recognised_exchange' }, { type: 'exempt_declared_items' }, []],
  ])('on %s, %j owing %j is exempt only with %j', (date, party, fields, permission, steps) => {
    expect(stepsOf(date, party, fields)).toEqual([]);
    expect(stepsOf(date, party, fields, { permission: [permission] })).toEqual(steps);
  });

  test('a claim to an exemption that is not granted is pointed out', () => {
    const { result } = judged(CRR2, { exposure: [loan('A', 12, { limit_exemption: 'group_undertaking' })] });
    expect(result.notices.find(({ code }) => code === 'limit_field_unused')?.message).toContain('group_undertaking');
  });
});
