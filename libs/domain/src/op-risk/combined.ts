import type { Income } from '../records/op-risk';
import type { AdvancedModel, OpRiskBook } from './shapes';
import type { ModelInputs } from './advanced/model';
import { byLine, type Statement } from './income';
import type { Worksheet } from './worksheet';

export type Approach = NonNullable<Income['approach']>;

/** The model's records, without those of the lines whose income is all marked for another approach. */
export function inputsInScope(book: OpRiskBook, statements: readonly Statement[], sheet: Worksheet): ModelInputs {
  const items = statements.flatMap((statement) => statement.items);
  const outside = new Set<string | undefined>(items.flatMap((row) => row.business_line ?? []));
  for (const { business_line, approach = 'advanced' } of items)
    if (approach === 'advanced') outside.delete(business_line);
  const isOutside = ({ business_line }: { readonly business_line?: string }): boolean => outside.has(business_line);
  const why = 'the income of their business line is marked for another approach';
  sheet.unused('scenario', book.scenario.filter(isOutside), why);
  sheet.unused('loss', book.loss.filter(isOutside), why);
  return {
    ...book,
    scenario: book.scenario.filter((each) => !isOutside(each)),
    loss: book.loss.filter((each) => !isOutside(each)),
  };
}

/** Income follows its own mark; unmarked, it is the model's where the model has a cell in its line. */
export function combinedApproachOf(
  model: AdvancedModel | undefined,
  statements: readonly Statement[],
  sheet: Worksheet,
): (row: Income) => Approach {
  const remainder = sheet.context.institution.op_risk_remainder ?? 'standardised';
  const modelled = new Set(model?.cells.flatMap((cell) => cell.business_line ?? []));
  const isCovered = ({ business_line }: Income): boolean =>
    model !== undefined &&
    (!business_line || modelled.has(business_line) || model.cells.some((cell) => !cell.business_line));
  const marked = statements.flatMap(({ items }) => items).filter((row) => row.approach === 'advanced');
  for (const [line] of byLine(marked.filter((row) => !isCovered(row)))) {
    sheet.note(
      'op_risk_approach_replaced',
      line,
      `Income of the line ${line} is marked advanced, but no cell covers it, so it takes the ${remainder} approach.`,
    );
  }
  return (row) => {
    const { approach, business_line } = row;
    if (approach) return approach === 'advanced' && !isCovered(row) ? remainder : approach;
    return business_line && modelled.has(business_line) ? 'advanced' : remainder;
  };
}
