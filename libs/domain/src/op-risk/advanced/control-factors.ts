import type { ControlFactor } from '../../records/op-risk';
import { byId, groupBy } from '../../values/order';
import type { AdvancedRules } from '../rules';
import { scaled } from '../statistics/severity';
import type { Worksheet } from '../worksheet';
import { covers, type Cell, type Risk } from './cell';

function cellOf(id: string, risks: readonly Risk[], all: readonly ControlFactor[]): Cell {
  const scope = { business_line: risks[0]?.business_line, event_type: risks[0]?.event_type };
  const factors = all.filter((factor) => covers(factor, scope));
  const product = (field: 'frequency_change_pct' | 'severity_change_pct'): number =>
    factors.reduce((result, factor) => result * (1 + (factor[field] ?? 0) / 100), 1);
  const sources = risks.map(({ source }) => ({
    frequency: source.frequency * product('frequency_change_pct'),
    contagion: source.contagion,
    severity: scaled(source.severity, product('severity_change_pct')),
  }));
  return { id, ...scope, risks, sources, controlFactors: factors.map((factor) => factor.id) };
}

/** Gathers the risks into cells. The factors that apply to a cell multiply its frequency and its severity. */
export function adjustedCells(
  risks: readonly Risk[],
  factors: readonly ControlFactor[],
  rules: AdvancedRules,
  sheet: Worksheet,
): Cell[] {
  const ordered = factors.toSorted(byId);
  const cells = [...groupBy(risks, (risk) => risk.cellId)]
    .map(([id, inCell]) => cellOf(id, inCell, ordered))
    .sort(byId);
  const applied = new Set(cells.flatMap((cell) => cell.controlFactors));
  if (applied.size > 0)
    sheet.step(rules.controlFactors, 'Control factors scale frequency and severity', { factors: String(applied.size) });
  sheet.unused(
    'control_factor',
    ordered.filter(({ id }) => !applied.has(id)),
    'no cell has their business line and event type',
  );
  return cells;
}
