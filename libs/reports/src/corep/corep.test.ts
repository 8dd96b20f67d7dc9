import { bookOf, cellsOf, columnOf, CRR_BANK, type Files } from '../../test/books';
import { buildReport, formsFor, requirePassed } from '..';

const BANK = '5493001KJTIIGC8Y1R12';

async function reportOf(files: Files = CRR_BANK, settings = {}) {
  const report = buildReport(await bookOf(files, settings));
  requirePassed(report);
  return report;
}

describe('a bank under the CRR', () => {
  test('C 01.00 shows goodwill before its tax, and what is not eligible', async () => {
    expect(columnOf(await reportOf(), 'c01.00', '0010')).toMatchObject({
      '0010': '14750000.00',
      '0015': '12750000.00',
      '0020': '11750000.00', // 10,000,000 + 2,000,000 - (300,000 - 50,000)
      '0040': '10000000.00',
      '0150': '0.00',
      '0160': '500000.00',
      '0170': '-500000.00',
      '0300': '-250000.00',
      '0310': '-300000.00',
      '0330': '50000.00',
      '0490': '0.00', // within the 10 % threshold
      '0551': '1000000.00',
      '0771': '2000000.00',
      '0780': '700000.00', // a term of three years
    });
  });

  test('C 02.00 has each class, the tax assets at 250 % and 12.5 times 15 % of income', async () => {
    expect(columnOf(await reportOf(), 'c02.00', '0010')).toEqual({
      '0010': '9724800.00',
      '0040': '7474800.00',
      '0050': '7474800.00',
      '0060': '7474800.00',
      '0070': '0.00',
      '0120': '1500000.00',
      '0130': '4923800.00', // 1,400,000 + 500,000 + 1,500,000 + 2,000,000 × 0.7619
      '0140': '30000.00',
      '0150': '21000.00',
      '0211': '1000000.00',
      '0590': '2250000.00',
      '0600': '2250000.00',
    });
  });

  test('C 03.00 measures surpluses against Pillar 1 alone', async () => {
    expect(columnOf(await reportOf(), 'c03.00', '0010')).toMatchObject({
      '0010': '120.83',
      '0020': '11312384.00', // less 4.5 % of 9,724,800
      '0040': '12166512.00',
      '0060': '13972016.00',
      '0130': '10.00',
      '0140': '5.625', // 4.5 + 56.25 % of 2
      '0150': '7.50',
      '0160': '12.50',
      '0190': '13.50',
      '0220': '11202980.00',
    });
  });

  test('C 03.00 measures the surplus against 4.5 % in 2014 too', async () => {
    const files = {
      institution: { reporting_date: '2014-06-30' },
      capital_items: 'id,type,amount\nK1,ordinary_shares,100',
      exposures: 'id,type,amount\nA1,other_asset,1000',
    };
    expect(columnOf(await reportOf(files), 'c03.00', '0010')).toMatchObject({ '0020': '55.00', '0040': '40.00' });
  });

  test('C 07.00 moves a guaranteed part out of one class and into another', async () => {
    const report = await reportOf();
    expect(cellsOf(report, 'c07.00/corporate')['0010']).toEqual({
      '0010': '6500000.00',
      '0030': '-100000.00',
      '0040': '6400000.00',
      '0050': '-500000.00',
      '0090': '-500000.00',
      '0110': '5900000.00',
      '0150': '5900000.00',
      '0180': '1000000.00',
      '0200': '5400000.00',
      '0215': '5400000.00',
      '0216': '-476200.00',
      '0220': '4923800.00',
    });
    expect(cellsOf(report, 'c07.00/central_government')['0140']).toMatchObject({ '0010': '0.00', '0100': '500000.00' });
    expect(cellsOf(report, 'c07.00/institution')['0200']).toMatchObject({ '0230': '1500000.00' });
    expect(cellsOf(report, 'c07.00/other')['0250']).toMatchObject({ '0010': '400000.00', '0220': '1000000.00' });
    expect(columnOf(report, 'c07.00/retail', '0010')).toEqual({
      '0010': '40000.00',
      '0070': '40000.00',
      '0220': '40000.00',
      '0310': '60000.00',
    });
  });

  test('C 07.00 shows collateral under the comprehensive method, and both supporting factors', async () => {
    const files = {
      ...CRR_BANK,
      exposures: 'id,counterparty_id,type,amount,infrastructure\nL1,ALFA,loan,1000,\nL3,SME,loan,2000000,true',
      protections: 'id,exposure_id,type,value\nP1,L1,gold,500',
    };
    const rows = cellsOf(await reportOf(files, { collateral_method: 'comprehensive' }), 'c07.00/corporate');
    // Gold loses 21.213 % over twenty days, which leaves 606.065 to be weighted.
    expect(rows['0230']).toMatchObject({ '0110': '2001000.00', '0130': '-393.93', '0140': '-106.07' });
    expect(rows['0035']).toMatchObject({ '0216': '-476200.00', '0217': '-380950.00', '0220': '1142850.00' });
  });

  test('C 16.00 has the basic and the standardised approach in their own rows', async () => {
    expect(cellsOf(await reportOf(), 'c16.00')['0010']).toEqual({
      '0010': '1000000.00',
      '0020': '1200000.00',
      '0030': '1400000.00',
      '0070': '180000.00',
      '0071': '2250000.00',
    });
    const income = `id,year,business_line,item,amount
      1,2020,retail_banking,net_income,100
      2,2021,retail_banking,net_income,200
      3,2022,retail_banking,net_income,300
      4,2022,,net_income,50`;
    expect(
      cellsOf(await reportOf({ ...CRR_BANK, income }, { op_risk_approach: 'standardised' }), 'c16.00'),
    ).toMatchObject({
      '0020': { '0070': '27.00' }, // (12 % of 600 + 18 % of 50) / 3
      '0030': { '0030': '50.00' },
      '0070': { '0010': '100.00', '0020': '200.00', '0030': '300.00' },
    });
  });

  test('C 16.00 puts the banking lines of the alternative approach in rows 0110 and 0120', async () => {
    const years = [2020, 2021, 2022].flatMap((year) => [
      `N${year},${year},retail_banking,net_income,100`,
      `L${year},${year},retail_banking,loans_and_advances,10000`,
    ]);
    const files = { ...CRR_BANK, income: ['id,year,business_line,item,amount', ...years].join('\n') };
    const rows = cellsOf(
      await reportOf(files, { op_risk_approach: 'standardised', op_risk_alternative_indicator: true }),
      'c16.00',
    );
    // 12 % of 3.5 % of 10,000.
    expect([rows['0020']!['0070'], rows['0120']!['0060'], rows['0070']]).toEqual(['42.00', '10000.00', {}]);
  });

  test('C 26.00 to C 29.00 list the groups, and the members of those that have several', async () => {
    const report = await reportOf();
    expect(columnOf(report, 'c26.00', '010')).toEqual({ '010': '3187500.00', '020': '14750000.00', '030': '115.69' });
    expect(cellsOf(report, 'c27.00')).toMatchObject({
      [BANK]: { '015': 'lei', '050': 'credit_institution' },
      BETA: { '015': 'other', '021': 'Beta d.o.o.', '040': 'SI' },
    });
    expect(Object.keys(cellsOf(report, 'c28.00'))).toEqual(['ALFA', BANK, 'SME']);
    expect(cellsOf(report, 'c28.00').ALFA).toMatchObject({
      '020': '2',
      '040': '4500000.00',
      '060': '3500000.00',
      '090': '1000000.00',
      '190': '-100000.00',
      '210': '4400000.00',
      '230': '34.51',
      '240': '-500000.00',
      '330': '3900000.00',
      '350': '30.59',
    });
    expect(columnOf(report, 'c29.00', '340')).toEqual({ ALFA: '2400000.00', BETA: '1500000.00' });
  });

  test('a guarantee within a group is both indirect and substituted', async () => {
    const files = {
      ...CRR_BANK,
      ratings: 'id,counterparty_id,agency,grade\nR1,BETA,sp,AA',
      protections: 'id,exposure_id,type,provider_id,value\nP1,L1,guarantee,BETA,500000',
    };
    expect(cellsOf(await reportOf(files), 'c28.00').ALFA).toMatchObject({
      '120': '500000.00',
      '210': '4900000.00',
      '240': '-500000.00',
      '330': '4400000.00',
    });
  });

  test('a consolidated report says so, and adds the largest institutions however small', async () => {
    const files = {
      ...CRR_BANK,
      exposures: `id,counterparty_id,type,amount\nD1,${BANK},deposit,10`,
      protections: 'id,type,value',
    };
    expect(cellsOf(await reportOf(files), 'c28.00')).toEqual({});
    const report = await reportOf(files, { consolidated: true });
    expect(report.scope).toBe('consolidated');
    expect(report.forms[0]!.title).toEqual({ en: 'Own funds, consolidated', sl: 'Kapital, konsolidirano' });
    expect(columnOf(report, 'c27.00', '070')).toEqual({ [BANK]: 'I' });
  });

  test('in a phase-in year the transitional rows carry what is not yet deducted', async () => {
    const capital_items = 'id,type,amount\nK1,ordinary_shares,1000\nK2,intangible_assets,100';
    const rows = columnOf(
      await reportOf({ ...CRR_BANK, capital_items }, { reporting_date: '2015-06-30' }),
      'c01.00',
      '0010',
    );
    // 40 % is phased in. The rest comes off AT1, which has nothing and passes it back.
    expect(rows).toMatchObject({
      '0340': '-100.00',
      '0520': '60.00',
      '0730': '-60.00',
      '0740': '60.00',
      '0440': '-60.00',
    });
  });
});

test('under CRR3 a breakdown takes the place of C 07.00 and C 16.00, and each form says what is not produced', async () => {
  const book = await bookOf(CRR_BANK, { reporting_date: '2025-06-30' });
  const ids = ['c01.00', 'c02.00', 'c03.00', 'credit-risk', 'c26.00', 'c27.00', 'c28.00', 'c29.00'];
  expect(formsFor(book.institution[0]!).map(({ id }) => id)).toEqual([...ids, 'resolution-fee']);
  const { forms } = buildReport(book);
  expect(forms.map(({ id }) => id)).toEqual(ids);
  for (const { notes } of forms) expect(notes.map(({ en }) => en).join()).toContain('layouts of 2025 and XBRL');
});
