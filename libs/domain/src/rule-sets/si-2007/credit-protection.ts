import type { Context } from '../../book/context';
import { HOME_COUNTRY } from '../../credit/countries';
import { eligibleProviders } from '../../credit/protection/guarantees';
import type { MitigationRules } from '../../credit/protection/rules';
import type { Correspondence } from '../../credit/rules';
import { isInMemberState } from '../../credit/weights/claims';
import { asOf, citing, since, type Dated } from '../../law/citation';
import type { Institution } from '../../records/general';
import type { IsoDate } from '../../values/calendar';
import { HAIRCUTS_2006, LIFE_POLICY_WEIGHTS } from '../credit-tables';

// Only the amendment of 2010 is held of the Slovenian decision. The rest is cited from the annex that it transposes.
const annex = citing('directive-2006-48');
const amended = citing('credit-protection-2010');

const AMENDED_ON: IsoDate = '2010-12-31';

const LIFE_POLICY: Correspondence = amended('Art. 101(2)', LIFE_POLICY_WEIGHTS);
const ONLY_ELIGIBLE_FUNDS = since('2007-01-01', annex('Annex VIII Part 1 point 9', false));
const MIXED_FUNDS: Readonly<Record<Institution['collateral_method'], Dated<boolean>>> = {
  simple: [ONLY_ELIGIBLE_FUNDS, since(AMENDED_ON, amended('Art. 12(6)', true))],
  comprehensive: [ONLY_ELIGIBLE_FUNDS, since(AMENDED_ON, amended('Art. 13(2)', true))],
};
const COUNTER_GUARANTEE: Dated<null> = [
  since('2007-01-01', annex('Annex VIII Part 2 point 16', null)),
  since(AMENDED_ON, amended('Art. 37(1)', null)),
];
const FLOOR: Dated<number> = [
  since('2007-01-01', annex('Annex VIII Part 3 point 26', 20)),
  since(AMENDED_ON, amended('Art. 64(1)', 20)),
];
const SUBSTITUTION: Dated<null> = [
  since('2007-01-01', annex('Annex VIII Part 3 point 87', null)),
  since(AMENDED_ON, amended('Art. 107', null)),
];
const PARTIAL_COVER: Dated<null> = [
  since('2007-01-01', annex('Annex VIII Part 3 point 88', null)),
  since(AMENDED_ON, amended('Art. 108(2)', null)),
];
const CONVERSION_AFTER: Dated<null> = [
  since('2007-01-01', annex('Annex VIII Part 3 point 87', null)),
  since(AMENDED_ON, amended('Art. 109.a', null)),
];
const ADJUSTED_VALUE: Dated<null> = [
  since('2007-01-01', annex('Annex VIII Part 3 point 33', null)),
  since(AMENDED_ON, amended('Art. 69(4)', null)),
];

const CORPORATE_STEP_MAX = annex('Annex VIII Part 1 point 26(g)', 2);

export function mitigationRulesOf({ lawDate: date, institution }: Context): MitigationRules {
  return {
    notEligible: annex('Annex VIII Part 2', 'It does not meet the minimum requirements'),
    expired: annex('Annex VIII Part 4 point 1', 'It has ended'),
    noBenefit: annex('Art. 93(2)', 'It would not lower the risk-weighted amount'),
    guarantees: {
      substitution: asOf(SUBSTITUTION, date),
      partialCover: asOf(PARTIAL_COVER, date),
      conversionAfter: asOf(CONVERSION_AFTER, date),
      isEligible: eligibleProviders({
        corporateStepMax: CORPORATE_STEP_MAX.value,
        insurers: false,
        publicBody: (party, scope) =>
          party.record?.country === HOME_COUNTRY ||
          (isInMemberState(party, scope) && (party.record?.home_method ?? party.record?.treated_as) !== undefined),
      }),
      ineligible: annex('Annex VIII Part 1 point 26', 'Its provider is not eligible'),
      counterGuarantee: asOf(COUNTER_GUARANTEE, date),
      currencyHaircut: annex('Annex VIII Part 3 point 84', 8),
      withoutRestructuring: annex('Annex VIII Part 3 point 83', 60),
      lifePolicy: date >= AMENDED_ON ? LIFE_POLICY : undefined,
    },
    collateral: {
      ineligible: annex('Annex VIII Part 1 point 7', 'It is not eligible collateral'),
      ownGroup: annex('Annex VIII Part 2 point 6(a)', 'The borrower or its group issued it'),
      shortTermStepMax: annex('Annex VIII Part 1 point 7(e)', 3),
      unratedBankStep: annex('Annex VIII Part 3 point 41', 3),
      mixedFunds: asOf(MIXED_FUNDS[institution.collateral_method], date),
      floor: asOf(FLOOR, date),
      marginedRepo: annex('Annex VIII Part 3 point 27', { core: 0, other: 10 }),
      marginedDerivative: annex('Annex VIII Part 3 point 28', { cash: 0, sovereign: 10 }),
      sameCurrency: annex('Annex VIII Part 3 point 29', { weight: 0, sovereignDiscount: 20 }),
      mismatched: annex(
        'Annex VIII Part 4 point 6',
        'It ends before the exposure, which the simple method does not allow',
      ),
      coreParticipant: annex('Annex VIII Part 3 point 58(h)', 20),
    },
    haircuts: {
      tables: annex('Annex VIII Part 3 point 36', HAIRCUTS_2006),
      adjusted: asOf(ADJUSTED_VALUE, date),
      exposureHaircut: citing('credit-risk-2006')('Art. 3(2)', null),
      zeroHaircut: annex('Annex VIII Part 3 point 58', null),
      revaluation: annex('Annex VIII Part 3 point 57', null),
    },
    mismatch: {
      residualMonthsMin: annex('Annex VIII Part 4 point 1', 3),
      originalMonthsMin: annex('Annex VIII Part 4 point 2', 12),
      formula: annex('Annex VIII Part 4 point 8', { floorYears: 0.25, capYears: 5 }),
    },
  };
}
