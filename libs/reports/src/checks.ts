import { absolute, CENT, formatMoney, money, shareOf, sumOf, UNIT, type Money } from '@kapital/domain';
import { label } from './draft';
import { percentage } from './figure';
import type { Check, Form, Label, Row, Table } from './shapes';

const FAILURES_MAX = 20;

export interface Comparison {
  readonly at: string;
  readonly stated: Money;
  readonly expected: Money;
  /** Only where the two sides were rounded apart. */
  readonly tolerance?: Money;
  /** The expected amount is a ceiling. */
  readonly atMost?: true;
}

export interface Rule {
  readonly label: Label;
  readonly comparisons: readonly Comparison[];
}

export function rule(en: string, sl: string, comparisons: readonly Comparison[]): Rule {
  return { label: label(en, sl), comparisons };
}

/** A finished table, read as amounts. An empty cell is zero. */
export class TableReader {
  private readonly byCode: ReadonlyMap<string, Row>;
  readonly rows: readonly Row[];
  readonly codes: readonly string[];

  constructor(readonly table: Table | undefined) {
    this.rows = table?.rows ?? [];
    this.byCode = new Map(this.rows.map((row) => [row.code, row]));
    this.codes = [...this.byCode.keys()];
  }

  has(row: string, column: string): boolean {
    return this.byCode.get(row)?.cells[column] !== undefined;
  }

  at(row: string, column: string): Money {
    return money(this.byCode.get(row)?.cells[column] ?? '0');
  }

  down(column: string, rows: readonly string[] = this.codes): Money {
    return sumOf(rows, (row) => this.at(row, column));
  }

  across(row: string, columns: readonly string[]): Money {
    return sumOf(columns, (column) => this.at(row, column));
  }

  equals(row: string, column: string, expected: Money | string, tolerance = 0n): Comparison {
    const amount = typeof expected === 'string' ? money(expected) : expected;
    return { at: `${this.table?.id}/${row}/${column}`, stated: this.at(row, column), expected: amount, tolerance };
  }

  within(row: string, column: string, ceiling: Money, tolerance = 0n): Comparison {
    const comparison = this.equals(row, column, absolute(ceiling), tolerance);
    return { ...comparison, stated: absolute(comparison.stated), atMost: true };
  }

  /** The cell may have been worked out before `part` and `whole` were rounded. */
  isShare(row: string, column: string, part: Money, whole: Money): Comparison[] {
    if (whole <= 0n) return [];
    const expected = percentage(part, whole);
    return [this.equals(row, column, expected, CENT + shareOf(100n * UNIT + absolute(expected), CENT, whole))];
  }

  /** Each row against the rows that are indented one step under it. */
  outlineSums(columns: readonly string[]): Comparison[] {
    const terms = new Map<string, string[]>();
    const open: string[][] = [];
    for (const { code, level, memo } of this.rows) {
      if (memo) continue;
      terms.set(code, (open[level] = []));
      open[level - 1]?.push(code);
    }
    return [...terms].flatMap(([row, under]) =>
      columns
        .filter((column) => under.some((each) => this.has(each, column)))
        .map((column) => this.equals(row, column, this.down(column, under))),
    );
  }
}

/** Opens a table of any form: by default the form's first. One that is not there reads as empty. */
export type Review = (formId: string, tableId?: string) => TableReader;

export function reviewOf(forms: readonly Form[]): Review {
  return (formId, tableId) => {
    const tables = forms.find(({ id }) => id === formId)?.tables ?? [];
    return new TableReader(tableId === undefined ? tables[0] : tables.find(({ id }) => id === tableId));
  };
}

export function sumsRule(table: TableReader, columns: readonly string[]): Rule {
  const comparisons = table.outlineSums(columns);
  return rule('Each total is the sum of the rows under it', 'Vsak seštevek je vsota vrstic pod njim', comparisons);
}

function holds({ stated, expected, tolerance = 0n, atMost }: Comparison): boolean {
  return (atMost ? stated - expected : absolute(stated - expected)) <= tolerance;
}

export function checkOf(form: string, { label, comparisons }: Rule): Check {
  const failures = comparisons
    .filter((comparison) => !holds(comparison))
    .slice(0, FAILURES_MAX)
    .map(({ at, stated, expected }) => ({ at, stated: formatMoney(stated), expected: formatMoney(expected) }));
  return { form, rule: label, compared: comparisons.length, failures };
}
