import type { ClaimRule, Correspondence, CreditRules, PartyClass, RatingRules, Scale } from '../../credit/rules';
import type { Scope } from '../../credit/scope';
import { originalTermWithin, residualTermWithin } from '../../credit/terms';
import {
  fromSovereign,
  isDomesticClaim,
  isInMemberState,
  namedOr,
  onGovernment,
  ratedOrFixed,
  ratedOrFromSovereign,
  sovereignRule,
  weighClaim,
} from '../../credit/weights/claims';
import { byRatings, usableRatings, weightOnScale } from '../../credit/weights/ratings';
import { corresponding, derived, lowerOf, NONE, weightOf, type Claim, type Weight } from '../../credit/weights/weight';
import { asOf, citing, since, type Citation, type Dated } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';
import { DEVELOPMENT_BANKS_2007 } from '../credit-tables';

const art = citing('crr');

export const BANK_SCALE = [20, 50, 50, 100, 100, 150] as const;
export const SHORT_BANK_SCALE: Scale = art('Art. 120(2)', [20, 20, 20, 50, 50, 150]);
/** The table by the government's step, restated by the weight that each step gives the government. */
export const FROM_SOVEREIGN = [
  [0, 20],
  [20, 50],
  [100, 100],
  [150, 150],
] as const;
export const SHORT_MONTHS = art('Art. 120(2)', 3);

export const SOVEREIGN: Pick<RatingRules, 'sovereign' | 'unratedSovereign'> = {
  sovereign: art('Art. 114(2)', [0, 20, 50, 100, 100, 150]),
  unratedSovereign: art('Art. 114(1)', 100),
};

/** The share of its weight that a member state's debt in another member state's currency bears. */
const MEMBER_CURRENCY: Dated<Percent> = [
  since('2014-01-01', art('Art. 495(2)', 0)),
  since('2018-01-01', art('Art. 114(6)(a)', 20)),
  since('2019-01-01', art('Art. 114(6)(b)', 50)),
  since('2020-01-01', art('Art. 114(6)(c)', 100)),
  since('2020-06-27', art('Art. 500a(1)(a)', 0)),
  since('2023-01-01', art('Art. 500a(1)(b)', 20)),
  since('2024-01-01', art('Art. 500a(1)(c)', 50)),
  // Regulation (EU) 2024/1623 put each step back by two years when it entered into force.
  since('2024-07-09', art('Art. 500a(1)(a)', 0)),
  since('2025-01-01', art('Art. 500a(1)(b)', 20)),
  since('2026-01-01', art('Art. 500a(1)(c)', 50)),
  since('2027-01-01', art('Art. 114(2)', 100)),
];

const BANKS_2014 = [...DEVELOPMENT_BANKS_2007, 'IFFIM', 'ISDB'];
const DEVELOPMENT_BANKS: Dated<readonly string[]> = [
  since('2014-01-01', art('Art. 117(2)', BANKS_2014)),
  since('2019-06-27', art('Art. 117(2)', [...BANKS_2014, 'IDA', 'AIIB'])),
];
const ORGANISATIONS_2014 = ['EU', 'EC', 'IMF', 'BIS', 'EFSF', 'ESM'];
const ORGANISATIONS: Dated<readonly string[]> = [
  since('2014-01-01', art('Art. 118', ORGANISATIONS_2014)),
  since('2019-06-27', art('Art. 118', [...ORGANISATIONS_2014, 'EURATOM'])),
];
export const OTHER_EXPOSURE = art('Art. 113(5)', 100);

export function zeroWeightCodesOn(date: IsoDate): readonly string[] {
  return [...asOf(DEVELOPMENT_BANKS, date).value, ...asOf(ORGANISATIONS, date).value];
}

const RATED_BANK: Scale = art('Art. 120(1)', BANK_SCALE);
const UNRATED_BANK: Correspondence = art('Art. 121(1)', FROM_SOVEREIGN);
const SHORT_UNRATED_BANK = art('Art. 121(3)', 20);
const TRADE_FINANCE = art('Art. 121(4)', { weight: 50, shortWeight: 20, residualMonthsMax: 12 });
/** One category worse than the 0 % of Art. 114(4). */
const SHORT_IN_OWN_CURRENCY = art('Art. 119(2)', 20);

export function isTradeFinance({ exposure }: Claim): boolean {
  return exposure !== undefined && (exposure.trade_finance === true || exposure.type === 'trade_letter_of_credit');
}

export const isShort = (claim: Claim, { law }: Scope): boolean =>
  residualTermWithin(claim.term, SHORT_MONTHS.value, law);

function unratedAsBank(name: PartyClass, claim: Claim, scope: Scope): Weight {
  if (originalTermWithin(claim.term, SHORT_MONTHS.value))
    return weightOf(name, SHORT_UNRATED_BANK, 'Unrated, with a short original term');
  const weight = fromSovereign(name, UNRATED_BANK, claim, scope);
  const { residualMonthsMax, shortWeight, weight: pct } = TRADE_FINANCE.value;
  if (!isTradeFinance(claim) || !residualTermWithin(claim.term, residualMonthsMax, scope.law)) return weight;
  return lowerOf(weight, derived(weight, isShort(claim, scope) ? shortWeight : pct, TRADE_FINANCE, 'Trade finance'));
}

const bank: ClaimRule = (claim, scope) => {
  const short = isShort(claim, scope);
  const weight = byRatings(
    claim,
    'institution',
    short ? SHORT_BANK_SCALE : RATED_BANK,
    unratedAsBank('institution', claim, scope),
    scope,
  );
  if (!short || !isInMemberState(claim.party, scope) || !isDomesticClaim(claim, scope)) return weight;
  return lowerOf(
    weight,
    derived(
      weight,
      SHORT_IN_OWN_CURRENCY.value,
      SHORT_IN_OWN_CURRENCY,
      "A short claim in a member state's own currency",
    ),
  );
};

/** What crr and crr3 weight differently. */
export interface ClassTables {
  readonly regional: ClaimRule;
  readonly publicBody: ClaimRule;
  readonly developmentBank: ClaimRule;
  readonly institution: ClaimRule;
  readonly corporate: ClaimRule;
}

export const UNRATED_PUBLIC_BODY: Correspondence = art('Art. 116(1)', FROM_SOVEREIGN);

export const CRR_CLASSES: ClassTables = {
  regional: (claim, scope) =>
    byRatings(
      claim,
      'regional_government',
      art('Art. 115(1)', BANK_SCALE),
      unratedAsBank('regional_government', claim, scope),
      scope,
    ),
  publicBody: ratedOrFromSovereign('public_sector', art('Art. 116(2)', BANK_SCALE), UNRATED_PUBLIC_BODY),
  developmentBank: ratedOrFromSovereign(
    'development_bank',
    art('Art. 117(1)', BANK_SCALE),
    art('Art. 117(1)', FROM_SOVEREIGN),
  ),
  institution: bank,
  corporate: ratedOrFromSovereign(
    'corporate',
    art('Art. 122(1)', [20, 50, 100, 100, 150, 150]),
    art('Art. 122(2)', [
      [100, 100],
      [150, 150],
    ]),
  ),
};

const REGIONAL_AS_GOVERNMENT = art('Art. 115(2)', null);
const REGIONAL_IN_OWN_CURRENCY = art('Art. 115(5)', 20);
const SHORT_PUBLIC_CLAIM = art('Art. 116(3)', 20);
const PUBLIC_AS_GOVERNMENT = art('Art. 116(4)', null);
const THIRD_COUNTRY_PUBLIC_BODY = art('Art. 116(5)', 100);

function treatedAs(weight: Weight, source: Citation, name: PartyClass): Weight {
  return derived(weight, weight.pct, source, 'Treated as its government', name);
}

export function claimRulesOn(date: IsoDate, classes: ClassTables): CreditRules['claims'] {
  const sovereign = sovereignRule({
    byRating: ratedOrFixed('central_government', SOVEREIGN.sovereign, SOVEREIGN.unratedSovereign),
    ownCurrency: art('Art. 114(4)', 0),
    memberCurrency: asOf(MEMBER_CURRENCY, date),
    thirdCountry: art('Art. 114(7)', "An equivalent third country's own weight for its domestic debt"),
  });
  const regional: ClaimRule = (claim, scope) => {
    if (claim.party.record?.treated_as === 'central_government')
      return treatedAs(sovereign(onGovernment(claim), scope), REGIONAL_AS_GOVERNMENT, 'regional_government');
    const isOwnCurrency = isInMemberState(claim.party, scope) && isDomesticClaim(claim, scope);
    return isOwnCurrency
      ? weightOf(
          'regional_government',
          REGIONAL_IN_OWN_CURRENCY,
          "A member state's regional government, in its own currency",
        )
      : classes.regional(claim, scope);
  };
  const publicBody: ClaimRule = (claim, scope) => {
    const { home_method, treated_as } = claim.party.record ?? {};
    const isRecognised = isInMemberState(claim.party, scope) || home_method !== undefined;
    if (!isRecognised) return weightOf('public_sector', THIRD_COUNTRY_PUBLIC_BODY, 'A public body of a third country');
    const own = originalTermWithin(claim.term, SHORT_MONTHS.value)
      ? weightOf('public_sector', SHORT_PUBLIC_CLAIM, 'A short claim on a public body')
      : classes.publicBody(claim, scope);
    if (treated_as === undefined) return own;
    return lowerOf(
      own,
      treatedAs(
        (treated_as === 'central_government' ? sovereign : regional)(onGovernment(claim), scope),
        PUBLIC_AS_GOVERNMENT,
        'public_sector',
      ),
    );
  };
  return {
    central_government: namedOr('central_government', art('Art. 114(3)', ['ECB']), 0, sovereign),
    regional_government: regional,
    public_sector: publicBody,
    development_bank: namedOr('development_bank', asOf(DEVELOPMENT_BANKS, date), 0, classes.developmentBank),
    international_organisation: namedOr('international_organisation', asOf(ORGANISATIONS, date), 0, () =>
      weightOf('international_organisation', OTHER_EXPOSURE, 'An organisation that the law does not name'),
    ),
    institution: classes.institution,
    corporate: classes.corporate,
  };
}

const RATED_COVERED_BOND: Scale = art('Art. 129(4)', [10, 20, 20, 50, 50, 100]);

/** By its own rating, else from the weight of a senior long-term claim on its issuer. */
export function coveredBondRule(unrated: Correspondence): ClaimRule {
  return (claim, scope) => {
    const ratings = usableRatings(claim.ratings, 'institution', 'long', scope.law);
    const rated = weightOnScale('covered_bond', RATED_COVERED_BOND, ratings, "The covered bond's own rating");
    if (rated) return rated;
    const issuer = weighClaim({ ...claim, ratings: NONE, term: {} }, scope);
    return derived(
      issuer,
      corresponding(unrated, issuer.pct),
      unrated,
      "A covered bond, from its issuer's weight",
      'covered_bond',
    );
  };
}
