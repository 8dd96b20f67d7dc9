import { containing, read } from '../../test/read';

const INSTITUTION = { id: 'B', type: 'bank', reporting_date: '2025-06-30' };

function fire(data: Record<string, object[]>) {
  const dated = Object.entries(data).map(([schema, list]) => [
    schema,
    list.map((each) => ({ date: '2025-06-30T00:00:00Z', ...each })),
  ]);
  return read(
    { 'institution.json': INSTITUTION, 'batch.json': { data: Object.fromEntries(dated) } },
    { format: 'fire' },
  );
}

const loan = (id: string, balance: number, more = {}) => ({
  id,
  customer_id: 'C',
  currency_code: 'EUR',
  balance,
  ...more,
});

test('parties bring their type, ratings and links, and one id is one party', async () => {
  const { faults, records } = await fire({
    customer: [
      {
        id: 'C',
        type: 'small_sme',
        country_code: 'AT',
        parent_id: 'P',
        risk_group_id: 'G',
        snp_lt: 'bbb_minus',
        moodys_st: 'p2',
      },
      { id: 'D', type: 'natural_person', country_code: 'SI', risk_group_id: 'G' },
    ],
    issuer: [{ id: 'C', name: 'Cesta', moodys_lt: 'baa1' }],
    guarantor: [{ id: 'S', type: 'central_govt', country_code: 'US-NY', cqs_standardised: 2 }],
  });
  expect(faults).toEqual([]);
  expect(records('counterparty')).toEqual([
    { id: 'C', name: 'Cesta', type: 'corporate', country: 'AT', sme: true },
    { id: 'D', type: 'individual' },
    { id: 'S', type: 'central_government', country: 'US' },
  ]);
  expect(records('rating').map(({ agency, grade }) => `${agency} ${grade}`)).toEqual([
    'sp BBB-',
    'moodys Baa1',
    'moodys P-2',
    'step 2',
  ]);
  expect(records('link')).toMatchObject([
    { from_id: 'P', to_id: 'C', type: 'control' },
    { from_id: 'C', to_id: 'D', type: 'economic' },
  ]);
});

test("amounts are in each currency's minor unit", async () => {
  const { records } = await fire({
    loan: ['EUR', 'JPY', 'KWD'].map((code) => loan(code, 123456, { currency_code: code })),
  });
  expect(records('exposure').map(({ amount }) => amount)).toEqual(['1234.56', '123456', '123.456']);
});

test('a loan brings its interest, limit, provision, arrears and guarantee', async () => {
  const more = {
    accrued_interest_balance: 500,
    limit_amount: 150_000,
    provision_amount: 1000,
    arrears_balance: 2000,
    first_arrears_date: '2025-03-01T00:00:00Z',
    guarantor_id: 'S',
    guarantee_amount: 40_000,
  };
  const { records } = await fire({ loan: [loan('L', 100_000, more)] });
  // 1 March to 30 June is 30 + 30 + 31 + 30 days.
  expect(records('exposure')).toMatchObject([
    { amount: '1005', undrawn: '500', provision: '10', past_due_amount: '20', days_past_due: 121 },
  ]);
  expect(records('protection')).toMatchObject([
    { exposure_id: 'L', type: 'guarantee', provider_id: 'S', value: '400' },
  ]);
});

test('an undrawn part with a record of its own is not counted twice', async () => {
  const { records } = await fire({
    loan: [
      loan('L', 100, { limit_amount: 300 }),
      loan('U', 200, { on_balance_sheet: false, asset_liability: 'liability' }),
    ],
  });
  expect(records('exposure').map(({ type, amount, undrawn }) => [type, amount, undrawn])).toEqual([
    ['commitment', '2', undefined],
    ['loan', '1', undefined],
  ]);
});

test('collateral is shared by balance, to the cent', async () => {
  const { records } = await fire({
    loan: [loan('A', 100), loan('B', 200)],
    collateral: [{ id: 'H', type: 'condo', value: 10_000, loan_ids: ['A', 'B'] }],
  });
  expect(records('protection')).toMatchObject([
    { exposure_id: 'A', type: 'residential_property', value: '33.33' },
    { exposure_id: 'B', value: '66.67' },
  ]);
});

test('securities become exposures, holdings, capital and secured financing', async () => {
  const deal = { deal_id: 'R', sft_type: 'rev_repo', customer_id: 'C', type: 'bond', issuer_id: 'S' };
  const { faults, records } = await fire({
    loan: [loan('X', 100)],
    security: [
      {
        id: 'X',
        type: 'bond',
        asset_liability: 'asset',
        issuer_id: 'S',
        mtm_dirty: 500,
        regulatory_book: 'trading_book',
      },
      {
        id: 'G',
        type: 'performance_bond',
        asset_liability: 'liability',
        on_balance_sheet: false,
        customer_id: 'C',
        balance: 600,
      },
      { id: 'Q', type: 'share', asset_liability: 'asset', issuer_id: 'C', balance: 700 },
      { id: 'K', type: 'share', asset_liability: 'equity', capital_tier: 'ce_tier_1', balance: 800 },
      { id: 'R1', ...deal, movement: 'cash', balance: -900 },
      { id: 'R2', ...deal, movement: 'asset', mtm_dirty: 950 },
    ],
  });
  expect(faults).toEqual([]);
  expect(records('exposure').map(({ id, type, amount }) => `${id} ${type} ${amount}`)).toEqual([
    'loan:X loan 1',
    'security:X bond 5',
    'G performance_guarantee 6',
    'R1 reverse_repo 9',
  ]);
  expect(records('protection')).toMatchObject([
    { exposure_id: 'R1', type: 'debt_security', provider_id: 'S', value: '9.5' },
  ]);
  expect([...records('holding'), ...records('capital_item')]).toMatchObject([
    { amount: '7' },
    { type: 'ordinary_shares', amount: '8' },
  ]);
});

test('the legs of a deal are one derivative', async () => {
  const leg = { deal_id: 'S', customer_id: 'C', asset_class: 'ir', currency_code: 'EUR', notional_amount: 10_000 };
  const { records } = await fire({
    derivative: [
      { id: 'a', ...leg, mtm_dirty: 300 },
      { id: 'b', ...leg, mtm_dirty: -100 },
    ],
  });
  expect(records('exposure')).toMatchObject([
    { type: 'derivative', underlying: 'interest_rate', amount: '100', market_value: '2' },
  ]);
});

describe('legs with different deal ids', () => {
  const leg = (id: string, position: string, more = {}) => ({
    id,
    deal_id: `deal of ${id}`,
    customer_id: 'C',
    type: 'vanilla_swap',
    asset_class: 'ir',
    currency_code: 'EUR',
    notional_amount: 10_000,
    end_date: '2030-01-01T00:00:00Z',
    position,
    ...more,
  });
  const valued = { mtm_dirty: 300 };
  const fx = { type: 'xccy', asset_class: 'fx' };
  const doubt = 'fire_legs_unmatched, a gap';

  test.each([
    ['are one swap if only one has a value', [leg('b', 'short')], ['a'], ['fire_legs_joined']],
    ['are in doubt if each has a value', [leg('b', 'short', valued)], ['a', 'b'], [doubt, doubt]],
    ['are in doubt among three', [leg('b', 'short'), leg('c', 'short')], ['a', 'b', 'c'], [doubt, doubt, doubt]],
    ['are in doubt across customers', [leg('b', 'short', { customer_id: 'D' })], ['a', 'b'], [doubt]],
    ['are two swaps back to back', [leg('b', 'short', { ...valued, customer_id: 'D' })], ['a', 'b'], []],
    ['are two swaps on one side', [leg('b', 'long', valued)], ['a', 'b'], []],
    ['are two swaps of different sizes', [leg('b', 'short', { notional_amount: 5000 })], ['a', 'b'], []],
    ['are two swaps of different terms', [leg('b', 'short', { end_date: '2031-01-01' })], ['a', 'b'], []],
  ])('%s', async (_, others, ids, notices) => {
    const { records, reading } = await fire({ derivative: [leg('a', 'long', valued), ...others] });
    expect(records('exposure').map(({ id }) => id)).toEqual(ids);
    expect(reading.notices.map(({ code, gap }) => (gap ? `${code}, a gap` : code))).toEqual(notices);
  });

  test('may be in two currencies, and the one with the value states the contract', async () => {
    const dollars = leg('a', 'short', { ...fx, currency_code: 'USD', notional_amount: 11_700 });
    const { records } = await fire({ derivative: [dollars, leg('b', 'long', { ...fx, ...valued })] });
    expect(records('exposure')).toMatchObject([{ id: 'b', currency: 'EUR', amount: '100', market_value: '3' }]);
  });
});

test('a rate may be quoted either way, and the latest up to the reporting date counts', async () => {
  const rate = (base: string, other: string, quote: number, date = '2025-06-30') => ({
    id: base + other + date,
    base_currency_code: base,
    quote_currency_code: other,
    quote,
    date,
  });
  const { records } = await fire({
    exchange_rate: [
      rate('EUR', 'USD', 1.2, '2025-06-01'),
      rate('EUR', 'USD', 1.171),
      rate('EUR', 'USD', 1.3, '2025-07-01'),
      rate('GBP', 'EUR', 1.25),
    ],
  });
  expect(records('fx_rate')).toEqual([
    { id: 'USD', rate: '1.171' },
    { id: 'GBP', rate: '0.8' },
  ]);
});

test('what is left out is named with its reason, and is a gap where it could hide risk', async () => {
  const { notices, reading } = await fire({
    account: [{ id: 'D', asset_liability: 'liability', balance: 1 }],
    security: [{ id: 'M', type: 'rmbs', asset_liability: 'asset', balance: 1 }],
    collateral: [{ id: 'V', type: 'car', value: 1 }],
  });
  expect(notices).toEqual(
    containing(
      'account D: it was left out, since it is no asset',
      'security M: it was left out, since its type (rmbs)',
      'collateral V: it was left out, since its type (car)',
    ),
  );
  expect(reading.notices.map(({ gap }) => gap)).toEqual([undefined, true, undefined]);
});

test('a fault points at the FIRE record, and the others are still read', async () => {
  const { faults, records } = await fire({ loan: [loan('A', 1), loan('B', 12.5), { balance: 1 }] });
  expect(faults).toEqual(
    containing(
      'batch.json, sheet loan, row 3, column id',
      'row 2, column balance: 12.5 is not a whole number of minor units',
    ),
  );
  expect(records('exposure')).toHaveLength(1);
});

test('a file alone stands for a bank on its last day', async () => {
  const files = { 'loans.json': [loan('A', 1, { date: '2024-03-31T00:00:00Z', currency_code: 'GBP' })] };
  const { records, notices } = await read(files, { format: 'fire', requireInstitution: true });
  expect([records('institution'), notices]).toMatchObject([
    [{ reporting_date: '2024-03-31', currency: 'GBP' }],
    containing('institution_assumed'),
  ]);
});
