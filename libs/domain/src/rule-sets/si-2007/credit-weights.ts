import { HOME_COUNTRY } from '../../credit/countries';
import type { ClaimRule, Correspondence, CreditRules, RatingRules, Scale, ShortTermRules } from '../../credit/rules';
import type { Scope } from '../../credit/scope';
import { originalTermWithin, residualTermWithin } from '../../credit/terms';
import {
  fromSovereign,
  isInMemberState,
  namedOr,
  onGovernment,
  ratedOrFixed,
  ratedOrFromSovereign,
  sovereignRule,
} from '../../credit/weights/claims';
import { byRatings, usableRatings } from '../../credit/weights/ratings';
import { corresponding, derived, lowerOf, NONE, weightOf, type Claim } from '../../credit/weights/weight';
import { asOf, citing, since, type Citation, type Dated } from '../../law/citation';
import type { Institution } from '../../records/general';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';
import { COVERED_BOND_WEIGHTS, DEVELOPMENT_BANKS_2007 } from '../credit-tables';

const art = citing('credit-risk-2006');

const BANK_SCALE = [20, 50, 50, 100, 100, 150] as const;
const FROM_SOVEREIGN = [
  [50, 50],
  [100, 100],
  [150, 150],
] as const;

const SOVEREIGN: Pick<RatingRules, 'sovereign' | 'unratedSovereign'> = {
  sovereign: art('Art. 6(1)', [0, 20, 50, 100, 100, 150]),
  unratedSovereign: art('Art. 6(2)', 100),
};
const sovereignByRating = ratedOrFixed('central_government', SOVEREIGN.sovereign, SOVEREIGN.unratedSovereign);

/** The share of its weight that a member state's debt in any member state's currency bears. */
const MEMBER_CURRENCY: Dated<Percent> = [
  since('2007-01-01', art('Art. 44', 0)),
  since('2013-01-01', art('Art. 44', 100)),
];

/** Art. 10 and 14: a listed body may take its government's Art. 6 weight. */
function orAsGovernment(source: Citation, usual: ClaimRule): ClaimRule {
  return (claim, scope) => {
    const weight = usual(claim, scope);
    if (claim.party.record?.treated_as !== 'central_government' || !isInMemberState(claim.party, scope)) return weight;
    const government = sovereignByRating(onGovernment(claim), scope);
    return lowerOf(
      weight,
      derived(government, government.pct, source, 'Listed as no riskier than its government', weight.class),
    );
  };
}

const domesticPublicBody = ratedOrFromSovereign(
  'public_sector',
  art('Art. 12(1)', BANK_SCALE),
  art('Art. 12(2)', FROM_SOVEREIGN),
);
const FOREIGN_PUBLIC_BODY = art('Art. 13(1)', 100);
const BY_HOME_SOVEREIGN: Correspondence = art('Art. 13(3)', [
  [0, 20],
  [20, 50],
  [100, 100],
  [150, 150],
]);
const SHORT_PUBLIC_CLAIM = art('Art. 13(3)', { months: 3, weight: 20 });

const publicBody: ClaimRule = (claim, scope) => {
  const { record } = claim.party;
  if (record?.country === HOME_COUNTRY) return domesticPublicBody(claim, scope);
  const method = isInMemberState(claim.party, scope) ? record?.home_method : undefined;
  if (method === undefined) return weightOf('public_sector', FOREIGN_PUBLIC_BODY, 'A foreign public body');
  if (method === 'ratings') return domesticPublicBody(claim, scope);
  const weight = fromSovereign('public_sector', BY_HOME_SOVEREIGN, claim, scope);
  const { months, weight: pct } = SHORT_PUBLIC_CLAIM.value;
  const isShort = method === 'sovereign_and_short_term' && originalTermWithin(claim.term, months);
  return isShort ? derived(weight, pct, SHORT_PUBLIC_CLAIM, 'A short claim on a public body') : weight;
};

const DEVELOPMENT_BANKS = art('Art. 16(1)', DEVELOPMENT_BANKS_2007);
const ORGANISATIONS = art('Art. 17', ['EU', 'EC', 'IMF', 'BIS']);
export const ZERO_WEIGHT_CODES: readonly string[] = [...DEVELOPMENT_BANKS.value, ...ORGANISATIONS.value];
export const OTHER_EXPOSURE = art('Art. 35', 100);

const SHORT_MONTHS = art('Art. 18(3)', 3);
const isShort = (claim: Claim, { law }: Scope): boolean => residualTermWithin(claim.term, SHORT_MONTHS.value, law);

const longBankClaim = ratedOrFromSovereign(
  'institution',
  art('Art. 18(1)', BANK_SCALE),
  art('Art. 18(2)', FROM_SOVEREIGN),
);
const SHORT_BANK_SCALE: Scale = art('Art. 18(3)', [20, 20, 20, 50, 50, 150]);
const SHORT_UNRATED_BANK: Correspondence = art('Art. 18(4)', [
  [20, 20],
  [50, 50],
  [100, 100],
  [150, 150],
]);

/** Tables 8 and after are for claims with no rating of their own. */
const bankClaim: ClaimRule = (claim, scope) =>
  isShort(claim, scope) && usableRatings(claim.ratings, 'institution', 'long', scope.law).length === 0
    ? byRatings(
        claim,
        'institution',
        SHORT_BANK_SCALE,
        fromSovereign('institution', SHORT_UNRATED_BANK, claim, scope),
        scope,
      )
    : longBankClaim(claim, scope);

const COVERED_BOND: Correspondence = art('Art. 30', COVERED_BOND_WEIGHTS);

/** Art. 41(4) lets a rated covered bond use Table 10 where that is better than its own rating. */
export const coveredBondWeight: ClaimRule = (claim, scope) => {
  const issuer = longBankClaim({ ...claim, ratings: NONE }, scope);
  const weight = derived(
    issuer,
    corresponding(COVERED_BOND, issuer.pct),
    COVERED_BOND,
    "A covered bond, from its issuer's weight",
    'covered_bond',
  );
  return lowerOf(weight, { ...longBankClaim(claim, scope), class: 'covered_bond' });
};

export const SHORT_TERM: ShortTermRules = {
  scale: art('Art. 31', [20, 50, 100, 150, 150, 150]),
  spreadsToAll: art('Art. 42(3)', 150),
  spreadsToShort: art('Art. 42(4)', { from: 50, floor: 100 }),
  isShort,
};

export function claimRulesOn(date: IsoDate): CreditRules['claims'] {
  const sovereign = sovereignRule({
    byRating: sovereignByRating,
    ownCurrency: art('Art. 7', 0),
    memberCurrency: asOf(MEMBER_CURRENCY, date),
    thirdCountry: undefined,
  });
  return {
    central_government: namedOr('central_government', art('Art. 8', ['ECB']), 0, sovereign),
    regional_government: orAsGovernment(
      art('Art. 10(1)', null),
      ratedOrFromSovereign('regional_government', art('Art. 9(1)', BANK_SCALE), art('Art. 9(2)', FROM_SOVEREIGN)),
    ),
    public_sector: orAsGovernment(art('Art. 14(1)', null), publicBody),
    development_bank: namedOr(
      'development_bank',
      DEVELOPMENT_BANKS,
      0,
      ratedOrFromSovereign('development_bank', art('Art. 15(1)', BANK_SCALE), art('Art. 15(2)', FROM_SOVEREIGN)),
    ),
    international_organisation: namedOr('international_organisation', ORGANISATIONS, 0, () =>
      weightOf('international_organisation', OTHER_EXPOSURE, 'An organisation that the law does not name'),
    ),
    institution: bankClaim,
    corporate: ratedOrFromSovereign(
      'corporate',
      art('Art. 21(1)', [20, 50, 100, 100, 150, 150]),
      art('Art. 21(2)', [
        [100, 100],
        [150, 150],
      ]),
    ),
  };
}

const UNSOLICITED = art('Art. 38(2)', 'It is unsolicited');

export function ratingRules({ unsolicited_ratings }: Institution): RatingRules {
  return {
    ...SOVEREIGN,
    ownIssue: art('Art. 41(1)', null),
    otherIssues: art('Art. 41(2)', null),
    equalRankRaises: false,
    several: art('Art. 40', null),
    notNominated: art('Art. 36', 'Its agency is not nominated for this class'),
    lapsed: art('Art. 37', 'It is no longer valid'),
    partial: art('Art. 39', 'It does not cover both principal and interest'),
    domesticOnly: art('Art. 43(1)', "It holds only in the debtor's own currency"),
    objection: (rating) => (rating.unsolicited && unsolicited_ratings === 'barred' ? UNSOLICITED : undefined),
  };
}
