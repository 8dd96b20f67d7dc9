import fc from 'fast-check';
import { bookOf, type Row, type Rows } from '../../test/book-of';
import { creditOf, MILLION, rowsOf, workingsOf, type Scene } from '../../test/credit-of';
import { money, sumOf } from '../values/money';

const DATE = '2012-06-30';

describe('gaps in the data', () => {
  const trade = { type: 'derivative', underlying: 'fx', market_value: 0 };
  test.each<[string, boolean, Scene]>([
    ['unknown_counterparty', true, { loan: { counterparty_id: '__proto__' } }],
    ['unvalued_exposure', true, { loan: { currency: 'JPY' } }],
    ['unvalued_protection', true, { cover: { type: 'cash', currency: 'JPY' } }],
    ['unknown_party', true, { cover: { type: 'guarantee', provider_id: 'NOBODY' } }],
    ['provider_missing', true, { cover: { type: 'guarantee' } }],
    ['derivative_underlying_missing', true, { loan: { ...trade, underlying: undefined } }],
    ['derivative_value_missing', true, { loan: { ...trade, market_value: undefined } }],
    ['negative_balance', false, { loan: { amount: -1 } }],
    ['excess_provision', false, { loan: { provision: 2 * MILLION } }],
    ['unknown_country', false, { party: { country: 'XK' } }],
    ['unused_credit_input', false, { loan: { infrastructure: true } }],
    [
      'protection_term_unknown',
      false,
      { provider: { type: 'institution' }, cover: { type: 'guarantee', maturity_date: '2012-12-31' } },
    ],
  ])('%s is reported once, and is a gap: %s', (code, isGap, scene) => {
    const { notices } = creditOf(DATE, rowsOf(scene)).result;
    expect(notices.filter((notice) => notice.code === code).map((notice) => notice.gap === true)).toEqual([isGap]);
  });

  test('a threshold in euros needs a rate', () => {
    expect(
      creditOf({ reporting_date: DATE, currency: 'GBP' }, rowsOf({ party: { type: 'individual' } })).codes,
    ).toContain('euro_rate_missing');
  });

  test.each<[Rows, string]>([
    [{ exposure: [{ type: 'loan', amount: 1 }] }, 'counterparty_id: is needed for a loan'],
    [{ exposure: [{ type: 'forward_purchase', counterparty_id: 'X', amount: 1 }] }, 'issuer_id: is needed'],
    [{ exposure: [{ type: 'loan', counterparty_id: 'X', amount: 1, exposure_value: 1 }] }, 'only for type derivative'],
    [
      { counterparty: [{ type: 'corporate', treated_as: 'central_government' }] },
      'only for type regional_government or public_sector',
    ],
    [
      { protection: [{ type: 'residential_property', exposure_id: 'E', value: 1, equal_charges: 1 }] },
      'lien_amount: is needed',
    ],
    [{ fund_holding: [{ counterparty_id: 'X', share_pct: 1 }] }, 'issuer_id: is needed'],
  ])('a record that cannot be weighted is refused (%#)', (rows, message) =>
    expect(() => bookOf({ reporting_date: DATE }, rows)).toThrow(message),
  );
});

describe('the section', () => {
  test('is null, with a notice, without input or without a rule', () => {
    const [empty, payments] = [
      creditOf(DATE, {}),
      creditOf({ reporting_date: '2020-12-31', type: 'payment_institution' }, rowsOf({})),
    ];
    expect([empty.result.credit_risk, payments.result.credit_risk]).toEqual([null, null]);
    expect(empty.codes).toContain('no_exposures');
    expect(payments.codes).toContain('no_credit_rules');
  });

  test('is zero where all is worth nothing', () =>
    expect(creditOf(DATE, rowsOf({ loan: { amount: 0 } })).result.credit_risk).toMatchObject({ rwa: '0.00' }));

  test('rounds each part half up: 0.05 x 50 % twice', () => {
    expect(
      creditOf(DATE, rowsOf({ loan: { type: 'commitment', amount: '0.05', undrawn: '0.05' } })).result.credit_risk!.rwa,
    ).toBe('0.06');
  });
});

test('the workings list a guarantee that lowers nothing', () => {
  const { workings } = workingsOf(
    DATE,
    rowsOf({
      party: { step: 2 },
      provider: { type: 'institution', step: 2 },
      cover: { type: 'guarantee', value: 400_000 },
    }),
  );
  expect(workings).toMatchObject([
    {
      drawn: money('1000000'),
      weightPct: 50,
      covers: [{ kind: 'guarantee', providerId: 'P', providerWeightPct: 50, value: money('400000') }],
    },
  ]);
});

test('a long list of shared protections is used lowest weight first', () => {
  const protection = Array.from({ length: 60 }, (_, n) => ({
    counterparty_id: 'X',
    value: 25_000,
    ...(n < 40 ? { type: 'guarantee', provider_id: 'P' } : { type: 'cash' }),
  }));
  expect(creditOf(DATE, rowsOf({ provider: { type: 'institution', step: 1 }, more: { protection } })).rwa('E')).toBe(
    100_000,
  );
});

test('in a long list, cash that ends too soon is passed over and cash that lasts is found', () => {
  const protection = Array.from({ length: 60 }, (_, n) => ({
    counterparty_id: 'X',
    type: 'cash',
    value: 25_000,
    maturity_date: n % 6 === 5 ? '2040-01-15' : '2040-01-14',
  }));
  expect(creditOf(DATE, rowsOf({ more: { protection } })).rwa('E')).toBe(750_000);
});

describe('on any book', () => {
  const PARTIES = ['A', 'B', 'C', 'D'];
  const maybe = <T>(...values: T[]) => fc.constantFrom<T | undefined>(undefined, undefined, ...values);
  const amount = fc.integer({ min: 0, max: 2e8 }).map((cents) => (cents / 100).toFixed(2));
  const party = fc.constantFrom(...PARTIES);
  const terms = {
    currency: maybe('USD'),
    start_date: maybe('2000-01-15'),
    maturity_date: maybe('2012-08-15', '2016-01-15', '2028-01-15'),
  };
  const named = (prefix: string) => (rows: Row[]) => rows.map((row, at) => ({ id: prefix + at, ...row }));
  const loan = fc.record({
    counterparty_id: party,
    amount,
    ...terms,
    type: fc.constantFrom('loan', 'loan', 'bond', 'commitment', 'performance_guarantee', 'derivative', 'reverse_repo'),
    undrawn: maybe('50000'),
    provision: maybe('300000'),
    days_past_due: maybe(10, 120),
    cancellable: maybe(true),
    netting_set: maybe('N'),
    market_value: maybe('-900', '7000'),
  });
  const cover = fc
    .tuple(
      fc.record({
        provider_id: maybe(...PARTIES),
        value: amount,
        ...terms,
        type: fc.constantFrom(
          'guarantee',
          'cash',
          'debt_security',
          'gold',
          'life_policy',
          'residential_property',
          'commercial_property',
        ),
      }),
      fc.oneof(fc.record({ counterparty_id: party }), fc.record({ exposure_id: fc.constantFrom('E0', 'E1', 'E2') })),
    )
    .map(([fields, parent]) => ({ ...fields, ...parent }));
  const books = fc.record({
    counterparty: fc
      .array(
        fc.record({
          type: fc.constantFrom('central_government', 'institution', 'corporate', 'individual'),
          sme: maybe(true),
        }),
        { minLength: 4, maxLength: 4 },
      )
      .map((rows) => rows.map((row, at) => ({ id: PARTIES[at], ...row }))),
    rating: fc
      .array(
        fc.record({ counterparty_id: party, agency: fc.constant('step'), grade: fc.integer({ min: 1, max: 6 }) }),
        { maxLength: 4 },
      )
      .map(named('R')),
    exposure: fc.array(loan, { minLength: 1, maxLength: 7 }).map(named('E')),
    protection: fc.array(cover, { maxLength: 7 }).map(named('P')),
  });
  const institutions = fc.record({
    reporting_date: fc.constantFrom('2001-06-30', DATE, '2015-06-30', '2022-06-30', '2026-06-30'),
    collateral_method: fc.constantFrom('simple', 'comprehensive'),
  });
  const always = (check: (institution: Row, rows: Rows) => void) => () =>
    fc.assert(fc.property(institutions, books, check), { seed: 2007, numRuns: 150 });

  test(
    'the order of the records changes nothing',
    always((institution, rows) => {
      const reversed = Object.fromEntries(Object.entries(rows).map(([kind, list]) => [kind, list.toReversed()]));
      expect(creditOf(institution, reversed).result).toEqual(creditOf(institution, rows).result);
    }),
  );

  test(
    'the total is the sum of the parts',
    always((institution, rows) => {
      const { result } = creditOf(institution, rows);
      expect(
        sumOf(
          result.exposures!.flatMap((each) => each.parts),
          (part) => money(part.rwa),
        ),
      ).toBe(money(result.credit_risk!.rwa));
    }),
  );

  // Homes stay in both books: they also decide the retail class, whose weight may be above a good rating's.
  test(
    'protection never raises RWA by more than the rounding of its parts',
    always((institution, rows) => {
      const bare = creditOf(institution, {
        ...rows,
        protection: rows.protection!.filter(({ type }) => type === 'residential_property'),
      });
      const { result } = creditOf(institution, rows);
      expect(Number(result.credit_risk!.rwa)).toBeLessThanOrEqual(Number(bare.result.credit_risk!.rwa) + 0.1);
    }),
  );

  test(
    'no protection is handed out twice',
    always((institution, rows) => {
      const covers = workingsOf(institution, rows).workings.flatMap((working) => working.covers);
      for (const { protection } of covers)
        expect(sumOf(covers, (each) => (each.protection === protection ? each.marketValue : 0n))).toBeLessThanOrEqual(
          protection.value,
        );
    }),
  );
});
