import { creditOf, MILLION, RETAIL_POOL, rowsOf, rwaOf, type Scene } from '../../../test/credit-of';

const DATE = '2012-06-30';
const table = test.each<[string, Scene, number]>;
const STRONG_BANK = { type: 'institution', step: 1 };
const SME = { type: 'corporate', sme: true };
const REVERSED = { start_date: '2015-01-15', maturity_date: '2013-01-15' };

describe('rules that meet in one exposure', () => {
  table([
    [
      'a guarantee covers the drawn 500,000 first: 100,000 + (40,000 + 200,000) x 50 %',
      {
        loan: { amount: 600_000, undrawn: 400_000, provision: 100_000 },
        provider: STRONG_BANK,
        cover: { type: 'guarantee', value: 700_000 },
      },
      220_000,
    ],
    [
      'cash and a guarantee on a performance guarantee: (0 + 50,000 + 500,000) x 50 %',
      {
        loan: { type: 'performance_guarantee' },
        provider: STRONG_BANK,
        cover: [
          { type: 'cash', value: 250_000, provider_id: undefined },
          { type: 'guarantee', value: 250_000 },
        ],
      },
      275_000,
    ],
    [
      'past due, with a home behind a prior charge: 300,000 + 600,000 x 150 %',
      {
        loan: { provision: 100_000, days_past_due: 120 },
        cover: { type: 'residential_property', value: 400_000, prior_charges: 100_000 },
      },
      1_200_000,
    ],
    [
      'insolvent: a guarantee counts and a home does not: 80,000 + 600,000 x 150 %',
      {
        party: { insolvent: true },
        provider: STRONG_BANK,
        cover: [
          { type: 'guarantee', value: 400_000 },
          { type: 'residential_property', value: 2 * MILLION, provider_id: undefined },
        ],
      },
      980_000,
    ],
    [
      "a home behind an SME's commitment: (70,000 + 150,000) x 50 %",
      {
        party: SME,
        loan: { type: 'commitment', amount: 400_000 },
        cover: { type: 'residential_property', value: 400_000 },
        more: RETAIL_POOL,
      },
      110_000,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));

  test.each([
    ['residential_property', 'Art. 23(1)', 840_000],
    ['commercial_property', 'Art. 25(1)', 900_000],
  ])('a 150 %% borrower weighs 100 %% within the value of a %s, under %s', (type, article, rwa) => {
    const { parts, rwa: total } = creditOf(
      DATE,
      rowsOf({ party: { step: 5 }, cover: { type, value: 800_000 } }),
    ).detail('E');
    expect(Number(total)).toBe(rwa);
    expect(parts.find((part) => part.weight_pct === '100')!.basis.at(-1)!.article).toBe(article);
  });
});

describe('Art. 4(2): who is retail', () => {
  const owing = (party: Scene['party'], more: Scene['more'] = {}): Scene => ({
    party,
    loan: { amount: 800_000 },
    more: { ...RETAIL_POOL, ...more },
  });
  const held = (amount: number) => ({ holding: [{ counterparty_id: 'X', amount, share_pct: 5 }] });
  const receivable = (amount: number) => ({
    exposure: [...RETAIL_POOL.exposure!, { counterparty_id: 'X', type: 'other_asset', amount }],
  });

  table([
    ['(a): a small leasing company', owing({ type: 'financial_institution', sme: true }), 600_000],
    [
      '(a): but not one that is treated as a bank',
      owing({ type: 'financial_institution', sme: true, treated_as: 'institution' }),
      800_000,
    ],
    ['(b): a holding that takes the assets to EUR 1 million', owing(SME, held(200_000)), 600_000],
    ['(b): and one a cent larger', owing(SME, held(200_000.01)), 800_000],
    ['(b): a receivable that takes them to EUR 1 million', owing(SME, receivable(200_000)), 600_000],
    ['(b): and one a cent larger', owing(SME, receivable(200_000.01)), 800_000],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));
});

describe('doubtful records', () => {
  test('reversed dates earn a commitment no 20 %', () => {
    const { rwa, codes } = creditOf(DATE, rowsOf({ loan: { type: 'commitment', ...REVERSED } }));
    expect(rwa('E')).toBe(500_000);
    expect(codes).toContain('dates_reversed');
  });

  test('nor a derivative the factor of its first year: 30,000 + 1 %', () => {
    const loan = { type: 'derivative', underlying: 'fx', market_value: 30_000, ...REVERSED };
    expect(rwaOf({ reporting_date: DATE, derivative_method: 'original_maturity' }, { loan })).toBe(40_000);
  });

  test.each([
    ['institution', true],
    ['corporate', false],
  ])('a subordinated loan to type %s may belong among the holdings: %s', (type, noticed) => {
    const { codes } = creditOf(DATE, rowsOf({ party: { type }, loan: { subordinated: true } }));
    expect(codes.includes('subordinated_not_a_holding')).toBe(noticed);
  });
});
