import { groupBy } from '../../values/order';
import type { AdvancedRules } from '../rules';
import { fitFrequency, SIGNIFICANCE } from '../statistics/fit-frequency';
import { fitSeverity, type TestedEstimate } from '../statistics/fit-severity';
import type { Worksheet } from '../worksheet';
import { cellIdOf, toFloat, type Risk } from './cell';
import type { LossDatabase, LossEvent } from './database';
import type { History } from './history';
import type { LossFit } from './shapes';

/** Fewer losses than this give no usable fit of two parameters. The law sets no number. */
const SAMPLE_SIZE_MIN = 10;

interface Pool {
  readonly id: string;
  readonly level: LossFit['pool'];
  readonly events: readonly LossEvent[];
}

interface PoolFit {
  readonly chosen: TestedEstimate;
  readonly alternative: TestedEstimate;
}

function canBeFitted({ events }: Pool): boolean {
  const first = toFloat(events[0]?.amount ?? 0n);
  return events.length >= SAMPLE_SIZE_MIN && events.some(({ amount }) => Math.abs(toFloat(amount) / first - 1) > 1e-4);
}

function fitPool({ id, events }: Pool, threshold: number, sheet: Worksheet): PoolFit {
  const losses = events.map(({ amount }) => toFloat(amount)).sort((a, b) => a - b);
  const lognormal = fitSeverity('lognormal', losses, threshold);
  const pareto = fitSeverity('pareto', losses, threshold);
  const wanted = sheet.context.institution.loss_severity;
  const takePareto = wanted === 'pareto' || (wanted === 'best_fit' && pareto.logLikelihood > lognormal.logLikelihood);
  const [chosen, alternative] = takePareto ? [pareto, lognormal] : [lognormal, pareto];
  const { family, p_value } = chosen.fit;
  if (p_value <= SIGNIFICANCE) {
    sheet.note(
      'loss_fit_poor',
      id,
      `The ${family} distribution fits the losses of ${id} poorly (p = ${p_value}). Check loss_threshold and loss_severity.`,
    );
  }
  if (chosen.atBound) {
    sheet.note(
      'loss_tail_bounded',
      id,
      `The losses of ${id} point to a heavier tail than the ${family} fit allows, so its quantile is unreliable.`,
    );
  }
  return { chosen, alternative };
}

function yearlyCounts(own: readonly LossEvent[], { yearStarts }: History): number[] {
  const byYear = groupBy(own, ({ date }) => yearStarts.find((start) => start <= date));
  return yearStarts.map((start) => byYear.get(start)?.length ?? 0);
}

function riskOf(own: readonly LossEvent[], history: History, pool: Pool, { chosen, alternative }: PoolFit): Risk {
  const scope = { business_line: own[0]?.business_line, event_type: own[0]?.event_type };
  const { fit: frequency, contagion } = fitFrequency(own.length / history.years, yearlyCounts(own, history));
  return {
    ...scope,
    cellId: cellIdOf(scope),
    source: { frequency: frequency.mean, contagion, severity: chosen.severity.cappedMean },
    fit: {
      events: own.length,
      frequency,
      pool: pool.level,
      sample_size: pool.events.length,
      external_losses: pool.events.filter((event) => event.external).length,
      severity: chosen.fit,
      alternative: alternative.fit,
    },
  };
}

function reportExternal(
  events: readonly LossEvent[],
  pools: readonly Pool[],
  rules: AdvancedRules,
  sheet: Worksheet,
): void {
  const used = new Set(pools.flatMap((pool) => pool.events.filter((event) => event.external)));
  if (used.size > 0)
    sheet.step(rules.externalData, 'External losses join the samples of severity', { events: String(used.size) });
  const idle = events.filter((event) => event.external && !used.has(event));
  sheet.unused(
    'loss',
    idle,
    'they are external, and no cell with losses of its own draws on them; describe their risk in a scenario',
  );
}

/** A risk for each cell with losses of its own. A thin cell borrows its severity from its event type, or from all losses. */
export function fittedRisks(
  { events, history, threshold }: LossDatabase,
  rules: AdvancedRules,
  sheet: Worksheet,
): Risk[] {
  const modelled = events.filter((event) => event.status === 'modelled');
  const byType = groupBy(modelled, (event) => event.event_type);
  const fits = new Map<string, PoolFit & { readonly pool: Pool }>();
  const risks: Risk[] = [];
  for (const [id, inCell] of groupBy(modelled, cellIdOf)) {
    const own = inCell.filter((event) => !event.external);
    const type = own[0]?.event_type;
    if (!type || !history) continue;
    const pools: Pool[] = [
      { id, level: 'cell', events: inCell },
      { id: type, level: 'event_type', events: byType.get(type) ?? [] },
      { id: 'the institution', level: 'institution', events: modelled },
    ];
    const pool = pools.find(canBeFitted);
    if (!pool) {
      sheet.gap(
        'loss_data_too_few',
        id,
        `The losses of ${id} are not modelled: a fit needs ${SAMPLE_SIZE_MIN} losses, not all alike. Add losses, external ones included.`,
      );
      continue;
    }
    const fit = fits.get(pool.id) ?? { pool, ...fitPool(pool, toFloat(threshold), sheet) };
    fits.set(pool.id, fit);
    risks.push(riskOf(own, history, pool, fit));
  }
  reportExternal(
    modelled,
    [...fits.values()].map(({ pool }) => pool),
    rules,
    sheet,
  );
  return risks;
}
