import type { Row } from '../../../test/book-of';
import { cover, judged, loan, MILLION } from '../../../test/limit-book';

const [SI, CRR, CRR2, CRR3] = ['2012-06-30', '2021-06-27', '2021-06-28', '2026-06-30'];
const protectedLoan = (institution: string | Row, protection: Row[], fields: Row = {}) =>
  judged(institution, { exposure: [loan('A', 40, fields)], protection, fx_rate: [{ id: 'USD', rate: '1' }] });
const byBank = (fields: Row = {}) => cover('guarantee', 10, { provider_id: 'BANK-A', ...fields });

test.each<[string, Row, string[]]>([
  [SI, cover('guarantee', 10, { provider_id: 'STATE' }), ['Art. 14(1)(c): -10']],
  [SI, cover('guarantee', 10, { provider_id: 'BANK-A', counter_guarantor_id: 'STATE' }), ['Art. 14(1)(c): -10']],
  [SI, cover('cash', 50), ['Art. 14(1)(g): -40']],
  [SI, cover('netting', 10), ['Art. 14(1)(g): -10']],
  [SI, cover('cash', 10, { provider_id: 'BANK-A', deposit_form: 'group_deposit' }), ['Art. 14(1)(g): -10']],
  [SI, cover('cash', 10, { deposit_form: 'certificate_of_deposit' }), ['Art. 14(1)(h): -10']],
  [SI, cover('cash', 10, { provider_id: 'BANK-A' }), ['Art. 15: -10']],
  [SI, cover('cash', 10, { eligible: false }), []],
  [SI, cover('gold', 10), []],
  [SI, cover('guarantee', 10, { provider_id: 'UNRATED' }), []],
  [SI, byBank({ currency: 'USD' }), ['Art. 15: -9.2']],
  [SI, cover('debt_security', 10, { provider_id: 'RATED' }), ['Art. 15: -10']],
  [SI, cover('debt_security', 10, { provider_id: 'RATED', maturity_date: '2015-01-01' }), []],
  [SI, cover('residential_property', 30, { prior_charges: 2 * MILLION }), ['Art. 14(2)(a): -13']],
  [SI, cover('commercial_property', 30), ['Art. 14(2)(b): -15']],
  [SI, cover('commercial_property', 30, { unlet: true }), []],
  [CRR, cover('residential_property', 30), ['Art. 402(1): -15']],
  [CRR, cover('residential_property', 30, { lending_value: 20 * MILLION }), ['Art. 402(1): -12']],
  [CRR, cover('commercial_property', 30, { unlet: true }), ['Art. 402(2): -15']],
  [CRR, cover('commercial_property', 30, { unfinished: true }), []],
  ['2024-12-31', cover('residential_property', 20), ['Art. 402(1): -10']],
  ['2025-01-01', cover('residential_property', 20), ['Art. 402(1): -11']],
  [CRR3, cover('residential_property', 20, { income_producing: true }), []],
  [CRR3, cover('commercial_property', 20), ['Art. 402(2): -11']],
])('on %s, %j takes %j off 40 million', (date, protection, steps) => {
  expect(protectedLoan(date, [protection]).steps('A')).toEqual(steps);
});

test.each([
  ['A', 10],
  ['AA', 0],
])('Art. 15(2)(a): of a borrower rated %s, a guarantor rated A takes %d million', (grade, moved) => {
  const book = judged(SI, {
    rating: [{ counterparty_id: 'A', agency: 'sp', grade }],
    exposure: [loan('A', 40)],
    protection: [cover('guarantee', 10, { provider_id: 'RATED' })],
  });
  expect([book.net('A'), book.net('RATED')]).toEqual([40 - moved, moved]);
});

test('a guarantor that owes nothing itself can be in breach', () => {
  const { result } = protectedLoan(SI, [cover('guarantee', 30, { provider_id: 'RATED' })]);
  expect(result.large_exposures?.groups).toMatchObject([
    { id: 'A', net: '10000000.00', status: 'large', protection: [{ type: 'guarantee', amount: '30000000.00' }] },
    { id: 'RATED', gross: '30000000.00', status: 'breach' },
  ]);
});

test('a guarantee within the group is counted once, and toward the member that gave it', () => {
  const book = judged(SI, {
    link: [{ from_id: 'BANK-A', to_id: 'A', type: 'control' }],
    exposure: [loan('A', 30)],
    protection: [byBank()],
  });
  expect(book.verdict('A')).toMatchObject({ gross: '30000000.00', net: '30000000.00', status: 'large' });
  expect(book.verdict('A').limits[1]).toMatchObject({ type: 'non_institutions', used: '20000000.00' });
});

test.each([
  [SI, 0],
  [CRR, 0],
  [CRR2, 10],
])('with substitution switched off, on %s the guarantor takes %d million', (date, moved) => {
  const book = protectedLoan({ reporting_date: date, limit_substitution: false }, [byBank()]);
  expect([book.net('A'), book.net('BANK-A')]).toEqual([40 - moved, moved]);
  expect(book.notices.includes('limit_field_unused')).toBe(moved > 0);
});

test.each([
  [CRR, 0],
  [CRR2, 10],
])("on %s a state's guarantee adds %d million to the state, all exempt", (date, gross) => {
  const book = protectedLoan(date, [cover('guarantee', 10, { provider_id: 'STATE' })]);
  expect([book.net('A'), book.gross('STATE'), book.net('STATE')]).toEqual([30, gross, 0]);
});

test('cash comes before a guarantee, and a guarantee before property', () => {
  const protection = [cover('residential_property', 80), byBank({ value: 15 * MILLION }), cover('cash', 20)];
  expect(protectedLoan(SI, protection).steps('A')).toEqual(['Art. 15: -15', 'Art. 14(2)(a): -5', 'Art. 14(1)(g): -20']);
});

test('half of a low-risk item is exempt with whoever it ends up', () => {
  const book = protectedLoan(SI, [byBank()], { type: 'trade_letter_of_credit' });
  expect([book.net('A'), book.net('BANK-A')]).toEqual([15, 5]);
});

test('a shared guarantee is used once', () => {
  const protection = [{ counterparty_id: 'A', type: 'guarantee', provider_id: 'BANK-A', value: 25 * MILLION }];
  const book = judged(SI, { exposure: [loan('A', 20), loan('A', 20)], protection });
  expect([book.net('A'), book.net('BANK-A')]).toEqual([15, 25]);
});

test.each([
  [[30], 0],
  [[30, 30], 10],
])('Art. 402(1): loans of %j million that share a home of 100 leave %d', (loans, net) => {
  const protection = [{ counterparty_id: 'A', type: 'residential_property', value: 100 * MILLION }];
  expect(judged(CRR, { exposure: loans.map((millions) => loan('A', millions)), protection }).net('A')).toBe(net);
});

describe('the comprehensive method', () => {
  // Main-index shares lose 21.213 % over twenty days.
  const secured = (date: string, fields: Row = {}) =>
    protectedLoan({ reporting_date: date, collateral_method: 'comprehensive' }, [
      cover('equity', 10, { provider_id: 'RATED', main_index: true, ...fields }),
    ]);

  test.each([
    [SI, 0],
    [CRR, 0],
    [CRR2, 7.8787],
  ])('on %s the adjusted value comes off, and the issuer takes %d million', (date, moved) => {
    expect([secured(date).net('A'), secured(date).net('RATED')]).toEqual([32.1213, moved]);
  });

  test.each([
    [SI, 6, 34],
    [SI, 9, 32.1213],
    [CRR, 6, 34],
    [CRR2, 6, 32.1213],
  ])('on %s a stressed value of %d million leaves %d', (date, stressed, net) => {
    expect(secured(date, { stressed_value: stressed * MILLION }).net('A')).toBe(net);
  });
});
