import type { Haircut, HaircutTables } from '../credit/protection/rules';
import type { UnusedFields } from '../credit/rules';
import type { MarkToMarketRules, YearlyFactors } from '../credit/value/derivatives';

// Figures that the directive of 2006 printed and the CRR repeats. Each rule set cites them from its own text.

export const ADD_ONS: MarkToMarketRules['addOns']['value'] = {
  interest_rate: [0, 0.5, 1.5],
  fx: [1, 5, 7.5],
  gold: [1, 5, 7.5],
  equity: [6, 8, 10],
  precious_metal: [7, 7, 8],
  other: [10, 12, 15],
};

export const ORIGINAL_EXPOSURE: YearlyFactors['value'] = { interest_rate: [0.5, 1, 1], fx: [2, 5, 3], gold: [2, 5, 3] };

export const ORIGINAL_EXPOSURE_NETTED: YearlyFactors['value'] = {
  ...ORIGINAL_EXPOSURE,
  interest_rate: [0.35, 0.75, 0.75],
  fx: [1.5, 3.75, 2.25],
};

/** Each printed haircut for 20, 10 and 5 days, by its 10-day figure. */
export const HAIRCUT = {
  0.5: [0.707, 0.5, 0.354],
  1: [1.414, 1, 0.707],
  2: [2.828, 2, 1.414],
  3: [4.243, 3, 2.121],
  4: [5.657, 4, 2.828],
  6: [8.485, 6, 4.243],
  8: [11.314, 8, 5.657],
  12: [16.971, 12, 8.485],
  15: [21.213, 15, 10.607],
  20: [28.284, 20, 14.142],
  25: [35.355, 25, 17.678],
  30: [42.426, 30, 21.213],
} as const satisfies Record<number, Haircut>;

export function haircutRows(...rows: (keyof typeof HAIRCUT)[][]): Haircut[][] {
  return rows.map((row) => row.map((figure) => HAIRCUT[figure]));
}

export const HAIRCUTS_2006: HaircutTables = {
  bandYears: [1, 5],
  sovereignDebt: haircutRows([0.5, 2, 4], [1, 3, 6], [1, 3, 6], [15, 15, 15]),
  otherDebt: haircutRows([1, 4, 8], [2, 6, 12], [2, 6, 12]),
  mainIndexEquity: HAIRCUT[15],
  otherEquity: HAIRCUT[25],
  gold: HAIRCUT[15],
  currency: HAIRCUT[8],
};

export const LIFE_POLICY_WEIGHTS = [
  [20, 20],
  [50, 35],
  [100, 70],
  [150, 150],
] as const;

export const COVERED_BOND_WEIGHTS = [
  [20, 10],
  [50, 20],
  [100, 50],
  [150, 100],
] as const;

/** The development banks that have weighed nothing since 2007. `CEB` is the Council of Europe's, `CDB` the Caribbean one. */
export const DEVELOPMENT_BANKS_2007 = [
  'IBRD',
  'IFC',
  'IADB',
  'IDB',
  'ADB',
  'AFDB',
  'CEB',
  'NIB',
  'CDB',
  'EBRD',
  'EIB',
  'EIF',
  'MIGA',
] as const;

export const CRR3_ONLY: UnusedFields = {
  counterparty: ['grade', 'income_currency', 'well_capitalised', 'strategic_holding'],
  exposure: ['hedged'],
  protection: [],
};
