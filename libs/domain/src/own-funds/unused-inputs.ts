import { LIMIT_FIGURES } from '../large-exposures';
import { OP_RISK_FIGURES } from '../op-risk';
import { CAPITAL_PERMISSIONS, CAPITAL_SETTINGS, type CapitalItem, type Holding } from '../records/capital';
import type { Field } from '../records/field';
import type { Institution } from '../records/general';
import { RESOLUTION_FIGURES } from '../resolution';
import { byId } from '../values/order';
import { CAPITAL_FIGURES } from './figures';
import type { Workpaper } from './workpaper';

export type CapitalField = keyof CapitalItem | keyof Holding;

/** Every figure that some subject reads. A misspelt requirement would otherwise count as zero in silence. */
function isKnownFigure(name: string): boolean {
  return [CAPITAL_FIGURES, OP_RISK_FIGURES, LIMIT_FIGURES, RESOLUTION_FIGURES].some((figures) =>
    Object.hasOwn(figures, name),
  );
}

function statedSettings(institution: Institution): string[] {
  const defaults: Readonly<Record<string, Field>> = CAPITAL_SETTINGS;
  return (Object.keys(CAPITAL_SETTINGS) as (keyof typeof CAPITAL_SETTINGS)[]).filter(
    (name) => institution[name] !== undefined && institution[name] !== defaults[name]?.default,
  );
}

/** Names each input of this subject that the calculation never read. Call it last. */
export function noteUnusedInputs(paper: Workpaper, ignoredFields: readonly CapitalField[]): void {
  const { book, context } = paper;
  const figures = book.figure.toSorted(byId).map(({ id }) => id);
  for (const name of figures.filter((each) => !isKnownFigure(each)))
    paper.note('unknown_figure', name, `No calculation reads a figure named ${name}. Check its spelling.`);

  const records: readonly Partial<Record<CapitalField, unknown>>[] = [...book.capital_item, ...book.holding];
  const given = {
    figure: figures.filter((name) => Object.hasOwn(CAPITAL_FIGURES, name)),
    setting: statedSettings(context.institution),
    permission: CAPITAL_PERMISSIONS.filter((type) => context.permissions.some((each) => each.type === type)),
    'record kind': (['fx_position', 'liquidity_item'] as const).filter((kind) => book[kind].length > 0),
    field: ignoredFields.filter((name) => records.some((record) => record[name])),
  };
  for (const [what, names] of Object.entries(given)) {
    for (const name of names.filter((each) => !paper.wasRead(each)))
      paper.note(
        'capital_input_unused',
        name,
        `The ${what} ${name} plays no part in this book's capital under ${context.ruleSet}.`,
      );
  }
}
