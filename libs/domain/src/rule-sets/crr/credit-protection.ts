import { eligibleProviders, type ProviderTests } from '../../credit/protection/guarantees';
import type { MitigationRules } from '../../credit/protection/rules';
import { isInMemberState } from '../../credit/weights/claims';
import { citing } from '../../law/citation';
import { HAIRCUTS_2006, LIFE_POLICY_WEIGHTS } from '../credit-tables';

const art = citing('crr');

/** Any rating makes a company eligible. */
export const PROVIDERS: ProviderTests = {
  corporateStepMax: art('Art. 201(1)(g)', 6).value,
  insurers: false,
  publicBody: (party, scope) => isInMemberState(party, scope) || party.record?.home_method !== undefined,
};

export const CRR_MITIGATION: MitigationRules = {
  notEligible: art('Art. 194', 'It does not meet the minimum requirements'),
  expired: art('Art. 237(1)', 'It has ended'),
  noBenefit: art('Art. 193(1)', 'It would not lower the risk-weighted amount'),
  guarantees: {
    substitution: art('Art. 235(1)', null),
    partialCover: art('Art. 235(2)', null),
    conversionAfter: art('Art. 235(1)', null),
    isEligible: eligibleProviders(PROVIDERS),
    ineligible: art('Art. 201(1)', 'Its provider is not eligible'),
    counterGuarantee: art('Art. 214', null),
    currencyHaircut: art('Art. 233(3)', 8),
    withoutRestructuring: art('Art. 233(2)', 60),
    lifePolicy: art('Art. 232(3)', LIFE_POLICY_WEIGHTS),
  },
  collateral: {
    ineligible: art('Art. 197', 'It is not eligible collateral'),
    ownGroup: art('Art. 207(2)', 'The borrower or its group issued it'),
    shortTermStepMax: art('Art. 197(1)(e)', 3),
    unratedBankStep: art('Art. 224(6)', 3),
    mixedFunds: art('Art. 197(6)', true),
    floor: art('Art. 222(3)', 20),
    marginedRepo: art('Art. 222(4)', { core: 0, other: 10 }),
    marginedDerivative: art('Art. 222(5)', { cash: 0, sovereign: 10 }),
    sameCurrency: art('Art. 222(6)', { weight: 0, sovereignDiscount: 20 }),
    mismatched: art('Art. 239(1)', 'It ends before the exposure, which the simple method does not allow'),
    coreParticipant: art('Art. 227(3)', 20),
  },
  haircuts: {
    tables: art('Art. 224(1)', HAIRCUTS_2006),
    adjusted: art('Art. 223(5)', null),
    exposureHaircut: art('Art. 223(3)', null),
    zeroHaircut: art('Art. 227', null),
    revaluation: art('Art. 226', null),
  },
  mismatch: {
    residualMonthsMin: art('Art. 237(1)', 3),
    originalMonthsMin: art('Art. 237(2)', 12),
    formula: art('Art. 239', { floorYears: 0.25, capYears: 5 }),
  },
};
