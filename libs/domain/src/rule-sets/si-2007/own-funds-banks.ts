import { citing } from '../../law/citation';
import {
  afterRestructuring,
  ancillaryToBanking,
  exemptWhen,
  forClients,
  forResale,
} from '../../own-funds/holdings/exemptions';
import type { QualifyingRules } from '../../own-funds/holdings/qualifying';
import { untilMaturity } from '../../own-funds/items/amortisation';
import {
  contractTerms,
  instrument,
  moderateStepUp,
  noCallWithin,
  noStepUpWithin,
  perpetual,
  unlessGrandfathered,
  upToSecuredClaim,
} from '../../own-funds/items/eligibility';
import { adds, deducts, posted, type ItemRule, type ItemTable } from '../../own-funds/items/rule';
import { bankTier1 } from '../../own-funds/three-tier/bank-tier1';
import type { Role, ThreeTierRules } from '../../own-funds/three-tier/rules';
import { sharedItems } from './own-funds-items';

const art = citing('own-funds-2006');
const holdingsArt = citing('qualifying-holdings-2006');
const limitsArt = citing('large-exposures-2010');
const directive = citing('directive-2006-48');

const shareTerms = [perpetual(art('Art. 7(2)(a)', null)), ...contractTerms(art('Art. 7(2)', null))];

const innovative: ItemRule<Role> = {
  ...instrument(
    adds('tier1', 'hybrid', art('Art. 8(c)', 100)),
    unlessGrandfathered([
      ...contractTerms(art('Art. 11(4)', null)),
      perpetual(art('Art. 11(4)(f)', null)),
      noCallWithin(art('Art. 11(4)(h)', 5)),
      noStepUpWithin(art('Art. 11(4)(m)', 10)),
      moderateStepUp(art('Art. 11(4)(m)', { points: 1, spreadSharePct: 50, whichever: 'lower' })),
    ]),
    art('Art. 11(1)', null),
  ),
  runOff: untilMaturity(art('Art. 26(2)', null)),
};

const otherLosses = posted(adds('tier1', 'ordinary', art('Art. 12(d)', 100), { side: 'loss' }));

const ITEMS: ItemTable<Role> = {
  ordinary_shares: instrument(adds('tier1', 'ordinary', art('Art. 9(a)', 100)), shareTerms),
  share_premium: posted(adds('tier1', 'ordinary', art('Art. 9(b)', 100))),
  noncumulative_preference_shares: instrument(adds('tier1', 'preference', art('Art. 9(a)', 100)), shareTerms),
  tier1_hybrid: innovative,
  convertible_hybrid: innovative,
  incentive_hybrid: innovative,
  own_shares: {
    ...posted(deducts('tier1', 'ordinary', art('Art. 12(a)', 100))),
    measure: upToSecuredClaim(art('Art. 12(a)', null)),
  },
  other_revaluation: otherLosses,
  valuation_adjustments: posted(deducts('tier3', 'valuation', art('Art. 25', 100))),
  ...sharedItems({
    reserves: art('Art. 10(1)(a)', 100),
    retainedEarnings: art('Art. 10(1)(b)', 100),
    interimProfit: art('Art. 10(1)(c)', 100),
    fairValueFilters: art('Art. 10(2)', 100),
    equityLosses: art('Art. 10(3)(a)', 100),
    investmentPropertyFilter: art('Art. 10(3)(b)', 100),
    securitisationGains: art('Art. 10(3)(c)', 100),
    intangibles: art('Art. 12(b)', 100),
    interimLoss: art('Art. 12(c)', 100),
    unbookedImpairments: art('Art. 12(d)', 100),
    equityGains: art('Art. 15(a)', 80),
    propertyGains: art('Art. 15(b)', 80),
    investmentPropertyGains: art('Art. 15(c)', 80),
    irbExcess: art('Art. 14(b)', 100),
    tier2Hybrid: art('Art. 17', 100),
    tier2HybridTests: [perpetual(art('Art. 17(4)(b)', null)), noCallWithin(art('Art. 17(4)(d)', 5))],
    cumulativeShares: art('Art. 19', 100),
    cumulativeSharesTests: [perpetual(art('Art. 19(2)(a)', null))],
    debt: art('Art. 20', 100),
    debtTermYears: art('Art. 20(4)(c)', 5),
    debtStepUpYears: art('Art. 20(4)(f)', 5),
    debtSteps: art('Art. 20(5)', { years: 5, discountPct: 20 }),
    debtStepUpMax: art('Art. 20(6)', 1.5),
    fixedShares: art('Art. 21', 100),
    fixedSharesTests: [perpetual(art('Art. 21(2)(a)', null))],
    irbShortfall: art('Art. 22(2)(f)', 50),
    securitisationPositions: art('Art. 22(2)(g)', 50),
    freeDeliveries: art('Art. 22(2)(h)', 50),
    shortDebtNotice: art('Art. 23(2)', null),
    shortDebt: art('Art. 24(1)', 100),
    shortDebtTermYears: art('Art. 24(1)(c)', 2),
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

export const BANK_OWN_FUNDS_2007: ThreeTierRules = {
  supervisor: 'Banka Slovenije',
  items: { table: ITEMS, closedList: art('Art. 3', null) },
  initialCapital: { ...art('Art. 4(a)', '5000000'), binding: true },
  minimum: art('Art. 4', null),
  risks: {
    ratio: directive('Art. 75', 8),
    sum: art('Art. 4(b)', null),
    supplied: [
      'irb_rwa',
      'securitisation_rwa',
      'counterparty_risk_requirement',
      'settlement_risk_requirement',
      'market_risk_requirement',
    ],
  },
  tier1: bankTier1({
    predominance: art('Art. 5(2)(b)', null),
    innovativeLimit: art('Art. 5(2)(g)', 15),
    excessToTier2: art('Art. 18', null),
  }),
  tier2: { whole: art('Art. 5(2)(a)', 100), lower: art('Art. 5(2)(c)', 50), waiver: art('Art. 6', null) },
  coreCover: art('Art. 5(2)(d)', 50),
  irbExcess: art('Art. 16', 0.6),
  tier1Share: art('Art. 22(1)', 50),
  holdings: {
    significantShare: art('Art. 22(2)(a)', 10),
    significantInstruments: art('Art. 22(2)(b)', null),
    smallThreshold: art('Art. 22(2)(c)', 10),
    participationShare: art('Art. 22(2)(d)', 20),
    insurerInstruments: art('Art. 22(2)(e)', null),
    restructuring: afterRestructuring(art('Art. 22(3)', 3)),
  },
  qualifying: QUALIFYING,
  qualifyingExcess: art('Art. 22(2)(j)', null),
  tier3: {
    marketRiskOnly: art('Art. 5(1)', null),
    limit: art('Art. 5(2)(e)', 150),
    extendedLimit: art('Art. 5(2)(f)', 250),
    valuationOverflow: art('Art. 22(2)(i)', null),
    notifyBelow: art('Art. 24(2)', 120),
  },
  largeExposureCapital: limitsArt('Art. 4(c)', null),
};

export const SAVINGS_BANK_OWN_FUNDS_2007: ThreeTierRules = {
  ...BANK_OWN_FUNDS_2007,
  initialCapital: { ...art('Art. 4(a)', '1000000'), binding: true },
};
