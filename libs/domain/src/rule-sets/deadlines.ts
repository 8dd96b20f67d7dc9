import type { CalendarGap, DueRule, ReportDuty, Timetable } from '../deadlines/shapes';
import { citing } from '../law/citation';

const adequacy = citing('capital-adequacy-1999');
const holdings = citing('qualifying-holdings-2006');
const brokerageHoldings = citing('qualifying-holdings-brokerages-2007');
const exposures = citing('large-exposures-2010');
const payments = citing('own-funds-payments-2018');
const crr = citing('crr');

const BANKS = ['bank', 'savings_bank'] as const;
const BROKERAGES = ['brokerage'] as const;
const PAYMENT_FIRMS = ['payment_institution', 'e_money_institution', 'clearing_company'] as const;

const inMonths = (months: readonly number[], rule: DueRule): Timetable =>
  Object.fromEntries(months.map((month) => [month, rule]));

const NEXT_25TH: DueRule = { monthsAfter: 1, day: 25 };
const YEAR_END: Timetable = { 12: { workingDaysAfterAccounts: 10 } };
const SOLO_QUARTERS: Timetable = { ...inMonths([3, 6, 9], NEXT_25TH), ...YEAR_END };
const GROUP_QUARTERS: Timetable = {
  ...inMonths([3, 6, 9], { monthsAfter: 2, day: 15 }),
  12: { monthsAfter: 2, day: 28 },
};
const GROUP_HALVES: Timetable = { 6: { monthsAfter: 2, day: 15 }, 12: { monthsAfter: 2, day: 28 } };
const REMITTANCE: Timetable = {
  3: { monthsAfter: 2, day: 12, rolls: true },
  ...inMonths([6, 9, 12], { monthsAfter: 2, day: 11, rolls: true }),
};

const ADEQUACY_1999: ReportDuty = {
  form: 'adequacy',
  title: 'Own funds and capital adequacy',
  types: BANKS,
  from: '1999-06-30',
  until: '2006-12-31',
  scopes: ['solo'],
  timetable: adequacy('point 23', SOLO_QUARTERS),
};

const NAL = { form: 'NAL', title: 'Qualifying holdings', until: '2013-12-31' } as const;
const BANK_NAL: readonly ReportDuty[] = [
  { ...NAL, types: BANKS, from: '2007-01-01', scopes: ['solo'], timetable: holdings('Art. 7(3)', SOLO_QUARTERS) },
  {
    ...NAL,
    types: BANKS,
    from: '2007-01-01',
    until: '2007-12-31',
    scopes: ['consolidated'],
    timetable: holdings('Art. 8(2)', GROUP_HALVES),
  },
  {
    ...NAL,
    types: BANKS,
    from: '2008-01-01',
    scopes: ['consolidated'],
    timetable: holdings('Art. 7(4)', GROUP_QUARTERS),
  },
];

const FIRM_NAL = { ...NAL, types: BROKERAGES, from: '2008-01-01', scopes: ['solo'] } as const;
const BROKERAGE_NAL: readonly ReportDuty[] = [
  {
    ...FIRM_NAL,
    brokerageClass: 'art_152',
    timetable: brokerageHoldings('Art. 7(3)', inMonths([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], NEXT_25TH)),
  },
  {
    ...FIRM_NAL,
    brokerageClass: 'art_153_1',
    timetable: brokerageHoldings('Art. 7(3)', inMonths([3, 6, 9, 12], NEXT_25TH)),
  },
  { ...FIRM_NAL, brokerageClass: 'art_153_2', timetable: brokerageHoldings('Art. 7(3)', inMonths([6, 12], NEXT_25TH)) },
  {
    ...FIRM_NAL,
    scopes: ['consolidated'],
    timetable: brokerageHoldings('Art. 7(5)', { 6: { monthsAfter: 2, day: 31 }, 12: { monthsAfter: 3, day: 31 } }),
  },
];

const IZP = { types: BANKS, from: '2010-12-31', until: '2013-12-31' } as const;
const LARGE_EXPOSURES: readonly ReportDuty[] = [
  { form: 'IZP', title: 'Large exposures', tradingBook: false },
  { form: 'IZP-trg', title: 'Large exposures, with trading-book excesses', tradingBook: true },
].flatMap((form) => [
  { ...form, ...IZP, scopes: ['solo'], timetable: exposures('Art. 19(3)', SOLO_QUARTERS) },
  { ...form, ...IZP, scopes: ['consolidated'], timetable: exposures('Art. 19(5)', GROUP_QUARTERS) },
]);

const KS = {
  types: PAYMENT_FIRMS,
  from: '2018-03-02',
  scopes: ['solo'],
  timetable: payments('Art. 8(2)', YEAR_END),
} as const;
const PAYMENT_FORMS: readonly ReportDuty[] = [
  { ...KS, form: 'KS 1', title: 'Own funds' },
  { ...KS, form: 'KS 2', title: 'Requirement for payment services' },
  { ...KS, form: 'KS 3', title: 'Requirement for electronic money', types: ['e_money_institution'] },
];

const ITS = 'Dates of Implementing Regulation (EU) 2021/451 Art. 3';
const COREP: readonly ReportDuty[] = [
  {
    form: 'COREP OF',
    title: 'Own funds and requirements (C 01.00 to C 25.00)',
    timetable: crr('Art. 430(1)', REMITTANCE),
  },
  { form: 'COREP LE', title: 'Large exposures (C 26.00 to C 29.00)', timetable: crr('Art. 394', REMITTANCE) },
  { form: 'COREP LR', title: 'Leverage ratio', timetable: crr('Art. 430(1)', REMITTANCE) },
].flatMap((form) => [
  { ...form, types: BANKS, scopes: ['solo', 'consolidated'], from: '2021-06-28', until: '2024-12-31', note: `${ITS}.` },
  {
    ...form,
    types: BANKS,
    scopes: ['solo', 'consolidated'],
    from: '2025-01-01',
    note: `${ITS}, assumed to hold under CRR3.`,
  },
]);

export const REPORT_DUTIES: readonly ReportDuty[] = [
  ADEQUACY_1999,
  ...BANK_NAL,
  ...BROKERAGE_NAL,
  ...LARGE_EXPOSURES,
  ...PAYMENT_FORMS,
  ...COREP,
];

export const CALENDAR_GAPS: readonly CalendarGap[] = [
  {
    reports: 'Own funds and requirements',
    setBy: 'the reporting decisions',
    types: [...BANKS, ...BROKERAGES],
    from: '2007-01-01',
    until: '2013-12-31',
  },
  {
    reports: 'Large exposures before 2010-12-31',
    setBy: 'the earlier decisions',
    types: BANKS,
    from: '1999-06-30',
    until: '2010-12-30',
  },
  {
    reports: 'COREP before 2021-06-28',
    setBy: 'Implementing Regulation (EU) No 680/2014',
    types: BANKS,
    from: '2014-01-01',
    until: '2021-06-27',
  },
  {
    reports: 'Liquidity, financial and half-yearly COREP reports',
    setBy: 'the other reporting standards',
    types: BANKS,
    from: '2021-06-28',
  },
  {
    reports: "A brokerage's reports from 2014",
    setBy: 'the reporting standards for investment firms',
    types: BROKERAGES,
    from: '2014-01-01',
  },
  {
    reports: 'Resolution contributions and fees',
    setBy: 'the resolution act, ZRPPB-1',
    types: ['eu_branch'],
    from: '2022-01-01',
  },
];
