import { citing, type Cited } from '../../law/citation';
import type { Role, Tier } from '../../own-funds/common-equity/rules';
import { byTheDay, untilMaturity } from '../../own-funds/items/amortisation';
import {
  contractTerms,
  failsWhen,
  hasIncentive,
  instrument,
  noCallWithin,
  noIncentive,
  perpetual,
  termAtLeast,
} from '../../own-funds/items/eligibility';
import { adds, type ItemRule, type ItemTable } from '../../own-funds/items/rule';
import type { CapitalItem } from '../../records/capital';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';

const art = citing('crr');

const ISSUED_BY = art('Art. 484(1)', '2011-12-31');
const AMORTISATION = byTheDay(art('Art. 64', 5));

const TIER_RULES = {
  cet1: {
    share: art('Art. 26(1)(a)', 100),
    terms: [perpetual(art('Art. 28(1)(e)', null)), ...contractTerms(art('Art. 28(1)', null))],
    incentive: art('Art. 28(1)(g)', null),
    grandfathered: art('Art. 484(3)', 100),
    oldIncentive: art('Art. 484(3)', null),
    runOff: undefined,
  },
  at1: {
    share: art('Art. 51(a)', 100),
    terms: [
      perpetual(art('Art. 52(1)(g)', null)),
      noCallWithin(art('Art. 52(1)(i)', 5)),
      ...contractTerms(art('Art. 52(1)', null)),
    ],
    incentive: art('Art. 52(1)(g)', null),
    grandfathered: art('Art. 484(4)', 100),
    oldIncentive: art('Art. 489', null),
    runOff: untilMaturity(art('Art. 484(4)', null)),
  },
  tier2: {
    share: art('Art. 62(a)', 100),
    terms: [
      termAtLeast(art('Art. 63(g)', 5)),
      noCallWithin(art('Art. 63(j)', 5)),
      ...contractTerms(art('Art. 63', null)),
    ],
    incentive: art('Art. 63(h)', null),
    grandfathered: art('Art. 484(5)', 100),
    oldIncentive: art('Art. 490', null),
    runOff: AMORTISATION,
  },
};

function grandfatheredRule(tier: Tier, limit: Cited<Percent>): ItemRule<Role> {
  const { grandfathered, oldIncentive, runOff } = TIER_RULES[tier];
  const pastItsCall = (item: CapitalItem, date: IsoDate): unknown =>
    hasIncentive(item) && item.call_date && item.call_date > ISSUED_BY.value && item.call_date <= date;
  const tests = [
    failsWhen(limit, 'Grandfathering has ended', () => limit.value === 0),
    failsWhen(
      ISSUED_BY,
      `It was issued after ${ISSUED_BY.value}`,
      ({ issue_date }) => issue_date && issue_date > ISSUED_BY.value,
    ),
    failsWhen(oldIncentive, 'Its call date with an incentive to redeem has passed', pastItsCall),
  ];
  return { ...instrument(adds(tier, 'grandfathered', grandfathered, { variant: 'grandfathered' }), tests), runOff };
}

/**
 * An instrument from before 2012 is grandfathered where its dates show that it fails today's conditions, or its record
 * says so. A step-up that has happened is no incentive any more (Art. 489(2)-(3), 490(2)-(3)).
 */
function instrumentIn(
  tier: Tier,
  limit: Cited<Percent>,
  reportingDate: IsoDate,
): (item: CapitalItem) => ItemRule<Role> {
  const { share, terms, incentive, runOff } = TIER_RULES[tier];
  return (item) => {
    const old = item.issue_date !== undefined && item.issue_date <= ISSUED_BY.value;
    const spent =
      old && item.type !== 'incentive_hybrid' && item.call_date !== undefined && item.call_date <= reportingDate;
    const outdated = (hasIncentive(item) && !spent) || (tier === 'at1' && item.maturity_date !== undefined);
    if (item.grandfathered || (old && outdated)) return grandfatheredRule(tier, limit);
    return { ...instrument(adds(tier, 'plain', share), spent ? terms : [...terms, noIncentive(incentive)]), runOff };
  };
}

export function instrumentsOf(grandfathering: Cited<Percent>, reportingDate: IsoDate): ItemTable<Role> {
  const at1 = instrumentIn('at1', grandfathering, reportingDate);
  const tier2 = instrumentIn('tier2', grandfathering, reportingDate);
  return {
    ordinary_shares: instrumentIn('cet1', grandfathering, reportingDate),
    noncumulative_preference_shares: at1,
    convertible_hybrid: at1,
    tier1_hybrid: at1,
    incentive_hybrid: at1,
    tier2_hybrid: tier2,
    cumulative_preference_shares: tier2,
    fixed_cumulative_preference_shares: tier2,
    subordinated_debt: tier2,
  };
}
