import { formatCitation, type Citation, type Context } from '@kapital/domain';
import { column, row, type DraftRow } from '../draft';
import type { Figure } from '../figure';
import type { Column, Label, Row } from '../shapes';

export const AMOUNT = 'amount';
export const ARTICLE: Column = column('article', 'Legal basis', 'Pravna podlaga', 'text');
export const STATEMENT_COLUMNS: readonly Column[] = [column(AMOUNT, 'Amount', 'Znesek'), ARTICLE];

export const under1999 = ({ ruleSet }: Context): boolean => ruleSet === 'si-1999';
export const under2007 = ({ ruleSet }: Context): boolean => ruleSet === 'si-2007';
export const underOldRules = (context: Context): boolean => under1999(context) || under2007(context);
export const isBrokerage = ({ institution }: Context): boolean => institution.type === 'brokerage';

export function articleOf(basis: readonly Citation[]): string | undefined {
  const [first] = basis;
  return first && formatCitation(first);
}

/** A row of a table with `STATEMENT_COLUMNS`. */
export function line(
  code: string,
  name: Label,
  figure: Figure | undefined,
  basis: readonly Citation[] = [],
  look: Partial<Omit<Row, 'cells'>> = {},
): DraftRow {
  return row(code, name, { [AMOUNT]: figure, [ARTICLE.code]: articleOf(basis) }, look);
}
