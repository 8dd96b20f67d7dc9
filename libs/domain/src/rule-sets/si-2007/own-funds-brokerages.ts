import { citing, since } from '../../law/citation';
import {
  afterRestructuring,
  ancillaryToBanking,
  exemptWhen,
  forClients,
  forResale,
} from '../../own-funds/holdings/exemptions';
import type { QualifyingRules } from '../../own-funds/holdings/qualifying';
import { inSteps, untilMaturity } from '../../own-funds/items/amortisation';
import {
  contractTerms,
  failsWhen,
  hasIncentive,
  instrument,
  moderateStepUp,
  noCallWithin,
  noStepUpWithin,
  perpetual,
  termAtLeast,
} from '../../own-funds/items/eligibility';
import { adds, deducts, posted, type ItemRule, type ItemTable } from '../../own-funds/items/rule';
import { brokerageTier1 } from '../../own-funds/three-tier/brokerage-tier1';
import type { Role, ThreeTierRules } from '../../own-funds/three-tier/rules';
import type { CapitalItem } from '../../records/capital';
import type { IsoDate } from '../../values/calendar';
import { BANK_OWN_FUNDS_2007 } from './own-funds-banks';
import { sharedItems } from './own-funds-items';

const art = citing('own-funds-brokerages-2011');
const holdingsArt = citing('qualifying-holdings-brokerages-2007');

export const BROKERAGE_OWN_FUNDS_FROM = art('Art. 35', '2012-01-01' as IsoDate);

const DEBT_STEPS = art('Art. 28(5)', { years: 5, discountPct: 20 });

const HYBRID_TERMS = [
  termAtLeast(art('Art. 17(1)', 30)),
  noCallWithin(art('Art. 17(2)', 5)),
  noStepUpWithin(art('Art. 6(3)(c)', 10)),
  failsWhen(
    art('Art. 6(3)(c)', null),
    'It is dated, and its rate steps up before it matures',
    ({ step_up_pct, call_date, maturity_date }) =>
      step_up_pct && call_date && maturity_date && call_date < maturity_date,
  ),
  moderateStepUp(art('Art. 17(6)', { points: 1, spreadSharePct: 50, whichever: 'higher' })),
  ...contractTerms(art('Art. 16(2)', null)),
];

/** Art. 34(5): the limit into which each kind of grandfathered instrument falls. */
function grandfathered(role: Role): ItemRule<Role> {
  const posting = adds('tier1', role, art('Art. 34(5)', 100), { variant: 'grandfathered' });
  return { ...instrument(posting, []), runOff: untilMaturity(posting.share) };
}

/** A maturity or an incentive to redeem puts any hybrid into the lowest limit. */
function hybrid(role: Role, onceGrandfathered: Role): (item: CapitalItem) => ItemRule<Role> {
  return (item) => {
    if (item.grandfathered) return grandfathered(onceGrandfathered);
    const posting = adds('tier1', item.maturity_date || hasIncentive(item) ? 'incentive' : role, art('Art. 9(c)', 100));
    return {
      ...instrument(posting, HYBRID_TERMS, art('Art. 16(1)', null)),
      runOff: untilMaturity(art('Art. 17(2)', null)),
    };
  };
}

const ordinaryShares = instrument(adds('tier1', 'ordinary', art('Art. 10(1)(a)', 100)), [
  perpetual(art('Art. 12(1)(a)', null)),
  ...contractTerms(art('Art. 10(2)', null)),
]);

const ITEMS: ItemTable<Role> = {
  ordinary_shares: (item) => (item.grandfathered ? grandfathered('convertible') : ordinaryShares),
  share_premium: (item) =>
    item.grandfathered ? grandfathered('convertible') : posted(adds('tier1', 'ordinary', art('Art. 10(1)(b)', 100))),
  convertible_hybrid: hybrid('convertible', 'incentive'),
  noncumulative_preference_shares: hybrid('hybrid', 'hybrid'),
  tier1_hybrid: hybrid('hybrid', 'incentive'),
  incentive_hybrid: hybrid('incentive', 'incentive'),
  own_shares: posted(deducts('tier1', 'ordinary', art('Art. 20(a)', 100))),
  valuation_adjustments: posted(deducts('tier1', 'ordinary', art('Art. 20(e)', 100))),
  ...sharedItems({
    reserves: art('Art. 15(1)(a)', 100),
    retainedEarnings: art('Art. 15(1)(b)', 100),
    interimProfit: art('Art. 15(1)(c)', 100),
    fairValueFilters: art('Art. 15(2)', 100),
    equityLosses: art('Art. 15(3)(a)', 100),
    investmentPropertyFilter: art('Art. 15(3)(b)', 100),
    securitisationGains: art('Art. 15(3)(c)', 100),
    intangibles: art('Art. 20(b)', 100),
    interimLoss: art('Art. 20(c)', 100),
    unbookedImpairments: art('Art. 20(d)', 100),
    equityGains: art('Art. 23(a)', 80),
    propertyGains: art('Art. 23(b)', 80),
    investmentPropertyGains: art('Art. 23(c)', 80),
    irbExcess: art('Art. 22(b)', 100),
    tier2Hybrid: art('Art. 25', 100),
    tier2HybridTests: [perpetual(art('Art. 25(4)(b)', null)), noCallWithin(art('Art. 25(4)(d)', 5))],
    cumulativeShares: art('Art. 27', 100),
    cumulativeSharesTests: [perpetual(art('Art. 27(2)(a)', null))],
    debt: art('Art. 28', 100),
    debtTermYears: art('Art. 28(4)(c)', 5),
    debtStepUpYears: art('Art. 28(4)(f)', 5),
    debtSteps: DEBT_STEPS,
    debtStepUpMax: art('Art. 28(6)', 1.5),
    fixedShares: art('Art. 29', 100),
    fixedSharesTests: [perpetual(art('Art. 29(2)(a)', null))],
    irbShortfall: art('Art. 30(2)(f)', 50),
    securitisationPositions: art('Art. 30(2)(g)', 50),
    freeDeliveries: art('Art. 30(2)(h)', 50),
    shortDebtNotice: art('Art. 31(2)', null),
    shortDebt: art('Art. 32(1)', 100),
    shortDebtTermYears: art('Art. 32(1)(c)', 2),
  }),
};

const QUALIFYING: QualifyingRules = {
  capital: holdingsArt('Art. 2(2)', null),
  share: holdingsArt('Art. 2(1)(a)', 10),
  individualLimit: holdingsArt('Art. 3(1)', 15),
  aggregateLimit: holdingsArt('Art. 3(2)', 60),
  exemptions: [
    ancillaryToBanking(holdingsArt('Art. 2(1)(b)', null)),
    afterRestructuring(holdingsArt('Art. 4(a)', 3)),
    exemptWhen(holdingsArt('Art. 4(b)', null), 'underwritten', ({ purpose }) => purpose === 'underwriting'),
    forClients(holdingsArt('Art. 4(c)', null)),
    forResale(holdingsArt('Art. 4(d)', null)),
  ],
  excess: holdingsArt('Art. 5(1)', 'deducted'),
  waiver: holdingsArt('Art. 5(2)', null),
  consolidated: holdingsArt('Art. 6(2)', null),
};

export const BROKERAGE_OWN_FUNDS_2012: ThreeTierRules = {
  supervisor: 'the Securities Market Agency',
  items: { table: ITEMS, closedList: art('Art. 4', null) },
  initialCapital: art('Art. 5(1)(a)', 'stated'),
  minimum: art('Art. 5(1)', null),
  risks: { ...BANK_OWN_FUNDS_2007.risks, sum: art('Art. 5(1)(b)', null) },
  tier1: brokerageTier1({
    allHybrids: art('Art. 6(3)(a)', 50),
    nonConvertible: art('Art. 6(3)(b)', 35),
    withIncentive: art('Art. 6(3)(c)', 15),
    waiver: art('Art. 7', null),
    excessToTier2: art('Art. 26', null),
    lowerTier2RunOff: inSteps(DEBT_STEPS),
    grandfathered: [
      since('2012-01-01', art('Art. 34(4)', 100)),
      since('2020-12-31', art('Art. 34(4)(a)', 20)),
      since('2030-12-31', art('Art. 34(4)(b)', 10)),
      since('2041-01-01', art('Art. 34(4)', 0)),
    ],
  }),
  tier2: { whole: art('Art. 6(2)(a)', 100), lower: art('Art. 6(2)(b)', 50), waiver: art('Art. 7', null) },
  irbExcess: art('Art. 24', 0.6),
  tier1Share: art('Art. 30(1)', 50),
  holdings: {
    significantShare: art('Art. 30(2)(a)', 10),
    significantInstruments: art('Art. 30(2)(b)', null),
    smallThreshold: art('Art. 30(2)(c)', 10),
    participationShare: art('Art. 30(2)(d)', 20),
    insurerInstruments: art('Art. 30(2)(e)', null),
    restructuring: afterRestructuring(art('Art. 30(3)', 3)),
  },
  qualifying: QUALIFYING,
  qualifyingExcess: art('Art. 30(2)(i)', null),
  tier3: {
    marketRiskOnly: art('Art. 6(1)', null),
    limit: art('Art. 6(2)(c)', 150),
    extendedLimit: art('Art. 6(2)(d)', 200),
    notifyBelow: art('Art. 32(2)', 120),
  },
  largeExposureCapital: BANK_OWN_FUNDS_2007.largeExposureCapital,
};
