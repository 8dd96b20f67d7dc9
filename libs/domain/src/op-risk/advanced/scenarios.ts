import { EVENT_TYPES, type Scenario } from '../../records/op-risk';
import { UNIT } from '../../values/money';
import { byId } from '../../values/order';
import type { AdvancedRules } from '../rules';
import { SIGMA_MAX } from '../statistics/fit-severity';
import { normalTailPoint } from '../statistics/normal';
import { lognormal } from '../statistics/severity';
import type { Worksheet } from '../worksheet';
import { cellIdOf, toFloat, type Risk } from './cell';

/** The lognormal that was given, or the one through the expert's two quantiles. */
function parametersOf({
  mu,
  sigma,
  median_loss = UNIT,
  tail_loss = UNIT,
  tail_pct,
  tail_years = 1,
  frequency,
}: Scenario): { mu: number; sigma: number } {
  if (mu !== undefined && sigma !== undefined) return { mu, sigma };
  const exceeding = tail_pct === undefined ? 1 / (frequency * tail_years) : 1 - tail_pct / 100;
  const centre = Math.log(toFloat(median_loss));
  return { mu: centre, sigma: (Math.log(toFloat(tail_loss)) - centre) / normalTailPoint(exceeding) };
}

function riskOf(scenario: Scenario, sheet: Worksheet): Risk[] {
  const { id, business_line, event_type, frequency } = scenario;
  const value = sheet.valuerOf('scenario', scenario);
  if (!value) return [];
  const { mu: ownMu, sigma } = parametersOf(scenario);
  if (sigma > SIGMA_MAX) {
    sheet.gap(
      'scenario_implausible',
      id,
      `The scenario ${id} is left out: its tail_loss is too far above its median_loss for a lognormal. Check both.`,
    );
    return [];
  }
  if (event_type !== undefined && !EVENT_TYPES.some((known) => known === event_type)) {
    sheet.note(
      'event_type_unknown',
      id,
      `The event type "${event_type}" of scenario ${id} matches no loss, policy or control factor. The law's types are ${EVENT_TYPES.join(', ')}.`,
    );
  }
  const mu = ownMu + Math.log(toFloat(value(UNIT)));
  // Sharing a cell assumes independence, so a scenario that is not fully placed stands alone.
  const cellId = business_line && event_type ? cellIdOf(scenario) : `scenario ${id}`;
  const source = { frequency, contagion: 0, severity: lognormal(mu, sigma).cappedMean };
  return [{ cellId, business_line, event_type, source, scenario: { id, frequency, mu, sigma } }];
}

export function scenarioRisks(scenarios: readonly Scenario[], rules: AdvancedRules, sheet: Worksheet): Risk[] {
  const risks = scenarios.toSorted(byId).flatMap((scenario) => riskOf(scenario, sheet));
  if (risks.length > 0)
    sheet.step(rules.scenarios, 'Each scenario adds Poisson events of lognormal size to its cell', {
      scenarios: String(risks.length),
    });
  return risks;
}
