import { BANK_2001, BANK_2012, bookOf, BRANCH, cellsOf, columnOf, E_MONEY, type Files } from '../../test/books';
import { buildReport, formsFor, requirePassed } from '..';

async function reportOf(files: Files, settings = {}) {
  const report = buildReport(await bookOf(files, settings));
  requirePassed(report);
  return report;
}

test.each([
  [{ reporting_date: '1999-06-29' }, ''],
  [{ reporting_date: '2006-12-31' }, 'own-funds adequacy credit-risk'],
  [{ reporting_date: '2010-12-30' }, 'own-funds adequacy credit-risk nal'],
  [{ reporting_date: '2010-12-31' }, 'own-funds adequacy credit-risk nal izp'],
  [{ reporting_date: '2013-12-31', trading_book: true }, 'own-funds adequacy credit-risk nal izp-trg'],
  [{ reporting_date: '2021-12-31' }, 'c01.00 c02.00 c03.00 c07.00 c16.00 c26.00 c27.00 c28.00 c29.00'],
  [{ reporting_date: '2020-12-31', type: 'payment_institution' }, 'ks1 ks2'],
  [{ reporting_date: '2020-12-31', type: 'e_money_institution' }, 'ks1 ks2 ks3'],
  [{ reporting_date: '2022-12-31', type: 'eu_branch' }, 'resolution-fee'],
])('%j has the forms "%s", even with no other record', async (institution, ids) => {
  const book = await bookOf({ institution });
  expect(
    formsFor(book.institution[0]!)
      .map(({ id }) => id)
      .join(' '),
  ).toBe(ids);
  expect(
    buildReport(book)
      .forms.map(({ id }) => id)
      .join(' '),
  ).toBe(ids);
});

describe('a bank in 2012', () => {
  test('NAL deducts what one holding has above 15 % of capital, half from each tier', async () => {
    const report = await reportOf(BANK_2012);
    expect(cellsOf(report, 'nal/holdings').MLIN).toMatchObject({
      counted: '1900000.00',
      capital_pct: '19.00',
      excess: '400000.00',
    });
    expect(columnOf(report, 'nal/limits', 'amount')).toMatchObject({
      aggregate_limit: '6000000.00',
      deducted: '400000.00',
    });
    expect(columnOf(report, 'own-funds', 'amount')).toMatchObject({
      own_funds: '9600000.00',
      'tier1.qualifying_holdings': '-200000.00',
      'tier1.tier2_overflow': '-200000.00',
      tier2: '0.00',
    });
  });

  test('IZP-trg gives what Art. 19(1) lists', async () => {
    const report = await reportOf(BANK_2012);
    expect(cellsOf(report, 'izp-trg/exposures')).toMatchObject({
      RS: { direct: '5000000.00', exempt: '-5000000.00', net: '0.00' },
      // The state's guarantee is exempt (Art. 14(1)(c)), and the limit is 25 % of 9,600,000.
      ALFA: {
        gross: '3400000.00',
        exempt: '-500000.00',
        net: '2900000.00',
        excess: '500000.00',
        status: 'breach',
      },
      GAMA: { trading_net: '3000000.00', banking_net: '0.00', status: 'large' },
      MLIN: { deducted: '-400000.00', gross: '1500000.00' },
    });
    expect(columnOf(report, 'izp-trg/members', 'net')).toEqual({ ALFA: '1400000.00', BETA: '1500000.00' });
    expect(cellsOf(report, 'izp-trg/reliefs').ALFA).toEqual({
      'covered_by.guarantee': '500000.00',
      'exempt.public_guarantee': '500000.00',
    });
    expect(columnOf(report, 'izp-trg/largest', 'rank')).toEqual({ ALFA: '2', GAMA: '1', MLIN: '3', MALI: '4' });
  });

  test('Art. 19(2): an ended excess is listed if it reached into the quarter, and does not age the open one', async () => {
    const report = await reportOf(BANK_2012);
    expect(cellsOf(report, 'izp-trg/excesses')).toEqual({
      // 600,000 above the limit, charged at 8 % and doubled.
      'open:GAMA': { group: 'GAMA', start_date: '2012-12-26', days: '5', amount: '600000.00', requirement: '96000.00' },
      'ended:X2': { group: 'GAMA', start_date: '2012-09-20', end_date: '2012-10-01', days: '11', amount: '150000.00' },
    });
    expect(columnOf(report, 'adequacy/requirements', 'requirement')).toEqual({
      total: '842000.00',
      credit: '356000.00', // 8 % of 1,400,000 + 1,500,000 + 50,000 + 1,500,000
      operational: '150000.00',
      market: '240000.00',
      trading_excess: '96000.00',
    });
  });

  test('only twenty of the largest are listed', async () => {
    const loans = Array.from({ length: 25 }, (_, at) => `L${at},C${at},loan,${at + 1}`);
    const files = {
      institution: BANK_2012.institution,
      capital_items: BANK_2012.capital_items!,
      exposures: ['id,counterparty_id,type,amount', ...loans].join('\n'),
    };
    const ranks = columnOf(await reportOf(files, { trading_book: false }), 'izp/largest', 'rank');
    expect([Object.keys(ranks).length, ranks.C24, ranks.C5]).toEqual([20, '1', '20']);
  });

  test('every title of a consolidated report has the word that the decisions prescribe', async () => {
    for (const { title } of (await reportOf(BANK_2012, { consolidated: true })).forms)
      expect(title.sl).toMatch(/konsolidirano$/);
  });
});

test('the 1999 forms count half of the profit and the greater side of the currency position', async () => {
  const report = await reportOf(BANK_2001);
  expect(columnOf(report, 'adequacy/currencies', 'amount')).toMatchObject({
    position: '500000.00',
    requirement: '40000.00',
  });
  expect(columnOf(report, 'adequacy/cover', 'amount')).toMatchObject({
    own_funds: '1100000.00',
    requirement: '680000.00',
    surplus: '420000.00',
    ratio: '12.94',
  });
});

test('KS 2 and KS 3 show each activity apart, and KS 1 their sum', async () => {
  const report = await reportOf(E_MONEY);
  expect(columnOf(report, 'ks2', 'amount')).toMatchObject({
    monthly_volume: '12000000.00',
    slice_1: '200000.00',
    slice_2: '125000.00',
    slice_3: '20000.00',
    requirement: '345000.00',
  });
  expect(report.forms[1]!.tables[0]!.rows[3]!.label.sl).toBe('2,5 % tranše do 10.000.000 EUR');
  expect(columnOf(report, 'ks3', 'amount').requirement).toBe('200000.00');
  expect(columnOf(report, 'ks1/cover', 'amount')).toMatchObject({ requirement: '545000.00', surplus: '255000.00' });
});

test('Art. 6: the statement of the fee has the costs, the total and the share', async () => {
  // 10,000 each, and the other 80,000 in the ratio 1 : 3.
  expect(columnOf(await reportOf(BRANCH), 'resolution-fee', 'amount')).toMatchObject({
    actual_costs: '100000.00',
    total: '100000.00',
    own_share: '30000.00',
  });
});
