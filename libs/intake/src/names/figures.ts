import * as domain from '@kapital/domain';

/** Every name that a `figure` record may have, with its meaning. Each subject exports its own as `…_FIGURES`. */
export function knownFigures(): Map<string, string> {
  const tables = Object.entries(domain).filter(([name]) => name.endsWith('_FIGURES'));
  const figures = tables.flatMap(([, table]) => Object.entries(table as Readonly<Record<string, string>>));
  return new Map(figures.sort(([a], [b]) => domain.compareIds(a, b)));
}
