import type { Context } from '../book/context';
import { assessObligor } from './assess';
import type { CreditEngine } from './index';
import { footprintOf, granularAmountOf, granularityLineOf, poolShareOf, standingOf } from './retail';
import { scopeOf, type Law } from './scope';
import { summarise } from './summarise';
import { weighClaim } from './weights/claims';
import { claimOn, NONE } from './weights/weight';

export function engineOf(law: Law): CreditEngine {
  return {
    footprint: (obligor, directory) => footprintOf(obligor, scopeOf(law, directory)),
    poolShare: (group) => poolShareOf(group, law),
    granularAmount: (group) => granularAmountOf(group, law),
    granularityLine: (pool) => granularityLineOf(pool, law),
    standing: (group, line) => standingOf(group, line, law),
    joinsNothing(party, directory) {
      if (party.record?.type !== 'central_government') return false;
      const currency = law.countries.currencyStem(party.record.country);
      return weighClaim(claimOn(party, currency), scopeOf(law, directory)).pct === 0;
    },
    unsecuredWeight(party, directory, currency = law.context.institution.currency) {
      const weight = weighClaim(claimOn(party, currency), scopeOf(law, directory));
      return { class: weight.class, weightPct: weight.pct };
    },
    assess: (obligor, around, withDetail) =>
      assessObligor(
        obligor,
        around.standing,
        withDetail,
        scopeOf(law, around.directory, (id) => around.groupOf(id)),
      ),
    summarise: (slices, measures) => summarise(slices, measures, law),
  };
}

/** For a rule set with no credit-risk requirement. */
export function idleEngineOf({ ruleSet }: Context): CreditEngine {
  const message = `${ruleSet} has no credit-risk requirement, so exposures, protections and ratings are not used.`;
  return {
    footprint: () => ({}),
    poolShare: () => 0n,
    granularAmount: () => 0n,
    granularityLine: () => undefined,
    standing: () => ({}),
    joinsNothing: () => false,
    unsecuredWeight: () => ({ class: 'other', weightPct: 0 }),
    assess: () => ({ slices: NONE, measures: {}, notices: NONE, details: NONE, workings: NONE }),
    summarise: () => ({
      section: null,
      measures: {},
      notices: [{ code: 'no_credit_rules', subject: 'credit_risk', message }],
    }),
  };
}
