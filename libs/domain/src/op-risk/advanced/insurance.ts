import { formatCitation } from '../../law/citation';
import type { InsurancePolicy } from '../../records/op-risk';
import { atLeastZero, CENT, formatMoney, lesser, percentOf, type Money } from '../../values/money';
import { byId } from '../../values/order';
import type { InsuranceRules } from '../rules';
import type { Layer } from '../statistics/severity';
import type { Worksheet } from '../worksheet';
import type { Aggregator, CellFigures } from './aggregate';
import { covers, toCents, toFloat } from './cell';
import { objectionTo, recognisedShare } from './eligibility';
import { netOf, type MeasuredCell } from './measure';
import type { PolicyEffect } from './shapes';

export interface InsuranceEffect {
  readonly policies: readonly PolicyEffect[];
  readonly cap: Money;
  readonly relief: Money;
}

interface Cover {
  readonly layer: Layer;
  readonly reliefMax: Money | undefined;
}

/** What a policy pays, or why it counts for nothing. */
function coverOf(
  policy: InsurancePolicy,
  cells: readonly MeasuredCell[],
  rules: InsuranceRules,
  sheet: Worksheet,
): Cover | string {
  const objection = objectionTo(policy, rules, sheet.context);
  if (objection) return `${objection.reason} (${formatCitation(objection.citation)})`;
  if (!cells.some((cell) => covers(policy, cell))) return 'no cell has its business line and event type';
  const value = sheet.valuerOf('insurance_policy', policy);
  if (!value) return `there is no rate for ${policy.currency}`;
  const { deductible = 0n, limit, annual_limit } = policy;
  const share = recognisedShare(policy, rules, sheet.context);
  return {
    layer: {
      from: toFloat(value(deductible)),
      to: toFloat(value(deductible + lesser(limit, annual_limit ?? limit))),
      share,
    },
    reliefMax: annual_limit && toCents(toFloat(value(annual_limit)) * share),
  };
}

/** Adds the policies one by one, in order of id. Each earns what it takes off the figure, up to its annual limit. */
export function insuranceEffect(
  all: readonly InsurancePolicy[],
  cells: readonly MeasuredCell[],
  aggregate: Aggregator,
  rules: InsuranceRules,
  sheet: Worksheet,
): InsuranceEffect {
  const states = cells.map((cell) => ({ cell, layers: [] as Layer[], net: cell as CellFigures }));
  const before = aggregate(cells).requirement;
  let [standing, earned] = [before, 0n];
  const policies = all.toSorted(byId).map((policy): PolicyEffect => {
    const { id } = policy;
    const cover = coverOf(policy, cells, rules, sheet);
    if (typeof cover === 'string') {
      sheet.note('insurance_not_recognised', id, `The policy ${id} is not recognised: ${cover}.`);
      return { id, recognised_pct: 0, relief: formatMoney(0n), reason: cover };
    }
    for (const state of states.filter(({ cell }) => covers(policy, cell))) {
      state.layers.push(cover.layer);
      state.net = netOf(state.cell, state.layers);
    }
    const after = lesser(standing, aggregate(states.map(({ net }) => net)).requirement);
    const relief = lesser(standing - after, cover.reliefMax ?? standing);
    [standing, earned] = [after, earned + relief];
    const recognised_pct = Math.round(cover.layer.share * 1e4) / 100;
    sheet.step(rules.haircuts, `The policy ${id} pays its layer of each loss, after haircuts`, {
      recognised_pct: String(recognised_pct),
      relief: formatMoney(relief),
    });
    return { id, recognised_pct, relief: formatMoney(relief), reason: null };
  });
  // Rounded down: the relief may not exceed the cap by even part of a cent.
  const cap = (atLeastZero(percentOf(before, rules.cap.value)) / CENT) * CENT;
  const relief = lesser(earned, cap);
  if (earned > 0n) {
    sheet.step(rules.cap, `Insurance takes off at most ${rules.cap.value} %`, {
      modelled: formatMoney(earned),
      cap: formatMoney(cap),
      relief: formatMoney(relief),
    });
  }
  return { policies, cap, relief };
}
