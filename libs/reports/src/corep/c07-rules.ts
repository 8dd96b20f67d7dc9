import {
  CENT,
  EXPOSURE_CLASSES,
  money,
  percentOf,
  sumOf,
  type CreditRiskSection,
  type ExposureClass,
  type Money,
} from '@kapital/domain';
import { rule, type Comparison, type Review, type Rule, type TableReader } from '../checks';
import { C07_COLUMNS, C07_ROWS, OTHER_WEIGHTS_ROW, TYPE_ROWS, WEIGHT_ROWS, type C07Row } from './c07-layout';
import type { CreditLine } from './c07-lines';

/** How many parts a row holds. Each was rounded by itself, so a product may be off by a cent for each. */
type PartCount = (layout: C07Row, name: ExposureClass | undefined) => bigint;

interface Sheet {
  readonly name: ExposureClass | undefined;
  readonly table: TableReader;
}

const COLUMNS = C07_COLUMNS.map(({ code }) => code);
const SUMS_ACROSS: Readonly<Record<string, readonly string[]>> = {
  '0040': ['0010', '0030'],
  '0090': ['0050', '0060', '0070', '0080'],
  '0110': ['0040', '0090', '0100'],
  '0150': ['0110', '0120', '0130'],
  '0220': ['0215', '0216', '0217'],
};
/** The share of each off-balance column that its conversion factor takes away. */
const UNCONVERTED: Readonly<Record<string, number>> = { '0160': 100, '0170': 80, '0180': 50 };
const COLUMN_WITHIN = { '0210': '0200', '0211': '0210', '0230': '0220', '0240': '0220' };
const ROW_WITHIN = {
  '0015': '0010',
  '0020': '0010',
  '0030': '0020',
  '0035': '0010',
  '0040': '0010',
  '0100': '0090',
  '0120': '0110',
};

function products({ name, table }: Sheet, partsIn: PartCount): Comparison[] {
  return C07_ROWS.filter(({ code }) => table.has(code, '0200')).flatMap((layout) => {
    const { code } = layout;
    const tolerance = partsIn(layout, name) * CENT;
    const away = sumOf(Object.entries(UNCONVERTED), ([column, pct]) => percentOf(table.at(code, column), pct));
    const converted = table.equals(code, '0200', table.at(code, '0150') - away, away === 0n ? 0n : tolerance);
    const pct = WEIGHT_ROWS[code];
    if (pct === undefined) return [converted];
    const weighted = percentOf(table.at(code, '0200'), pct);
    return [converted, table.equals(code, '0215', weighted, percentOf(tolerance, (100 + pct) / 2))];
  });
}

function ofWhich({ table }: Sheet): Comparison[] {
  return [
    ...table.codes.flatMap((code) =>
      Object.entries(COLUMN_WITHIN).map(([part, whole]) => table.within(code, part, table.at(code, whole))),
    ),
    ...Object.entries(ROW_WITHIN).flatMap(([part, whole]) =>
      COLUMNS.map((column) => table.within(part, column, table.at(whole, column))),
    ),
  ];
}

function breakdowns({ table }: Sheet): Comparison[] {
  return COLUMNS.flatMap((column) =>
    [TYPE_ROWS, [...Object.keys(WEIGHT_ROWS), OTHER_WEIGHTS_ROW]].map((rows) =>
      table.equals('0010', column, table.down(column, rows)),
    ),
  );
}

export function c07Rules(
  review: Review,
  credit: CreditRiskSection | null,
  assets: readonly CreditLine[],
  partsIn: PartCount,
): Rule[] {
  const total = review('c07.00', 'total');
  const classes = EXPOSURE_CLASSES.map((name) => ({ name, table: review('c07.00', name) }));
  const sheets: Sheet[] = [{ name: undefined, table: total }, ...classes.filter(({ table }) => table.table)];
  const across = sheets.flatMap(({ table }) =>
    table.codes.flatMap((code) =>
      Object.entries(SUMS_ACROSS).map(([column, terms]) => table.equals(code, column, table.across(code, terms))),
    ),
  );
  const ofClasses = C07_ROWS.filter(({ byObligor }) => !byObligor).flatMap(({ code }) =>
    COLUMNS.map((column) =>
      total.equals(
        code,
        column,
        sumOf(classes, ({ table }) => table.at(code, column)),
      ),
    ),
  );
  const toResult = classes.flatMap(({ name, table }) => {
    const { exposure_value = '0', rwa = '0' } = credit?.classes.find(({ id }) => id === name) ?? {};
    const more = (column: string): Money => sumOf(name === 'other' ? assets : [], (line) => line.amounts[column] ?? 0n);
    return [
      table.equals('0010', '0200', money(exposure_value) + more('0200')),
      table.equals('0010', '0220', money(rwa) + more('0220')),
    ];
  });
  const offBalance = sheets.map(({ table }) =>
    table.equals('0080', '0150', table.across('0010', ['0160', '0170', '0180', '0190'])),
  );
  return [
    rule(
      'Columns 0040, 0090, 0110, 0150 and 0220 add up',
      'Stolpci 0040, 0090, 0110, 0150 in 0220 so pravilne vsote',
      across,
    ),
    rule(
      'Exposure values and RWA follow from the conversion factors and weights',
      'Vrednosti izpostavljenosti in tveganju prilagojeni zneski izhajajo iz faktorjev in uteži',
      [...offBalance, ...sheets.flatMap((sheet) => products(sheet, partsIn))],
    ),
    rule(
      'The rows by type and by weight add up to row 0010',
      'Vrstice po vrstah in po utežeh se seštejejo v vrstico 0010',
      sheets.flatMap(breakdowns),
    ),
    rule('No "of which" is above its whole', 'Noben »od tega« ne presega celote', sheets.flatMap(ofWhich)),
    rule('The classes add up to the total', 'Kategorije se seštejejo v skupno tabelo', ofClasses),
    rule('Inflows equal outflows', 'Prilivi so enaki odlivom', [
      total.equals('0010', '0100', -total.at('0010', '0090')),
    ]),
    rule(
      'The exposures add up to the classes of the calculation',
      'Izpostavljenosti se seštejejo v izračunane kategorije',
      toResult,
    ),
  ];
}
