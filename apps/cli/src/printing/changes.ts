import { grouped } from '@kapital/domain';
import type { Change, Changes } from '../compare/changes';
import { textTable } from '../terminal/text-table';
import { labelOf, shown } from './figures';
import { alertLines, headingLines, titleOf } from './result';

export function changeCells(key: string, { before, after, change }: Change): string[] {
  const signed =
    change === null ? '–' : `${Number(change) > 0 ? '+' : ''}${grouped(change)}${key.endsWith('_pct') ? ' pp' : ''}`;
  return [shown(key, before), shown(key, after), Number(change ?? 1) === 0 ? '' : signed];
}

/** Two results side by side, under the two `titles`. */
export function* changeLines(
  { figures, classes, alerts }: Changes,
  titles: readonly [string, string],
): Generator<string> {
  const rows = figures.map(({ id, ...change }, at) => {
    const [section = '', key = ''] = id.split('.');
    return [
      figures[at - 1]?.id.startsWith(`${section}.`) ? '' : titleOf(section),
      labelOf(key),
      ...changeCells(key, change),
    ];
  });
  if (rows.length > 0)
    yield* [...headingLines('Figures'), ...textTable(rows, ['Section', 'Figure', ...titles, 'Change'])];
  for (const key of classes.length > 0 ? (['rwa', 'exposure_value'] as const) : []) {
    yield* headingLines(`${labelOf(key)} by class`);
    yield* textTable(
      classes.map((each) => [labelOf(each.id), ...changeCells(key, each[key])]),
      ['Class', ...titles, 'Change'],
    );
  }
  if (alerts.opened.length > 0) yield* [...headingLines('Alerts that open'), ...alertLines(alerts.opened)];
  if (alerts.resolved.length > 0) yield* [...headingLines('Alerts that resolve'), ...alertLines(alerts.resolved)];
}
