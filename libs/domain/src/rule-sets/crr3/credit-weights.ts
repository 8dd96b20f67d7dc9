import type { ClaimRule, CreditRules, ItemRule, Scale } from '../../credit/rules';
import { note, type Scope } from '../../credit/scope';
import { originalTermWithin } from '../../credit/terms';
import { classOfParty, ratedOrFixed, ratedOrFromSovereign } from '../../credit/weights/claims';
import {
  byRatings,
  isInDomesticCurrency,
  issuerRatings,
  sovereignWeight,
  usableRatings,
  weightOnScale,
} from '../../credit/weights/ratings';
import { derived, weightOf, type Claim, type Weight } from '../../credit/weights/weight';
import { asOf, citing, since, type Cited, type Dated } from '../../law/citation';
import type { Exposure } from '../../records/credit';
import { addYears } from '../../values/calendar';
import type { Percent } from '../../values/money';
import { EQUITY, HIGH_RISK } from '../crr/credit';
import {
  BANK_SCALE,
  FROM_SOVEREIGN,
  isTradeFinance,
  SHORT_BANK_SCALE,
  SHORT_MONTHS,
  UNRATED_PUBLIC_BODY,
  type ClassTables,
} from '../crr/credit-weights';

const art = citing('crr');

const RATED_BANK = [20, 30, 50, 100, 100, 150] as const;
const CORPORATE = [20, 50, 75, 100, 150, 150] as const;

const BANK: Scale = art('Art. 120(1)', RATED_BANK);
const TRADE_MONTHS = art('Art. 120(2)', 6);
const GRADED = art('Art. 121(3)(c)', { A: 40, B: 75, C: 150 });
const GRADED_SHORT = art('Art. 121(3)(a)', { A: 20, B: 50, C: 150 });
const WELL_CAPITALISED = art('Art. 121(3)(b)', 30);
/** Self-liquidating trade items of up to so many months escape the floor. */
const SOVEREIGN_FLOOR = art('Art. 121(3)', 12);

export function isShortBankClaim(claim: Claim): boolean {
  return originalTermWithin(claim.term, isTradeFinance(claim) ? TRADE_MONTHS.value : SHORT_MONTHS.value);
}

/** A bank that the book does not grade is grade C, as Art. 121(1)(c) has it. */
function gradedBank(claim: Claim, isShort: boolean, scope: Scope): Weight {
  const { grade = 'C', well_capitalised, country = '' } = claim.party.record ?? {};
  const table = isShort ? GRADED_SHORT : GRADED;
  const weight: Weight =
    !isShort && grade === 'A' && well_capitalised
      ? weightOf('institution', WELL_CAPITALISED, 'An unrated, well-capitalised bank of grade A')
      : { class: 'institution', pct: table.value[grade], source: table, reason: `An unrated bank of grade ${grade}` };
  const isTradeItem =
    claim.exposure?.type === 'trade_letter_of_credit' && originalTermWithin(claim.term, SOVEREIGN_FLOOR.value);
  if (isTradeItem || isInDomesticCurrency(claim, scope.law)) return weight;
  const floor = sovereignWeight(country, scope);
  return floor > weight.pct
    ? derived(weight, floor, SOVEREIGN_FLOOR, "In a foreign currency, so no lower than its government's weight")
    : weight;
}

const bank: ClaimRule = (claim, scope) => {
  const { party } = claim;
  const isShort = isShortBankClaim(claim);
  const unrated = gradedBank(claim, isShort, scope);
  const weight = byRatings(claim, 'institution', isShort ? SHORT_BANK_SCALE : BANK, unrated, scope);
  if (
    claim.exposure &&
    weight === unrated &&
    party.record?.grade === undefined &&
    issuerRatings(party, 'institution', scope).length === 0
  )
    note(
      scope,
      'bank_not_graded',
      party.id,
      `${party.id} has neither a rating nor a grade, so it is weighted as grade C. Fill in grade.`,
    );
  return weight;
};

export const CRR3_CLASSES: ClassTables = {
  regional: ratedOrFromSovereign(
    'regional_government',
    art('Art. 115(-1)', BANK_SCALE),
    art('Art. 115(1)', FROM_SOVEREIGN),
  ),
  publicBody: ratedOrFromSovereign('public_sector', art('Art. 116(2)', BANK_SCALE), UNRATED_PUBLIC_BODY),
  developmentBank: ratedOrFixed('development_bank', art('Art. 117(1)', RATED_BANK), art('Art. 117(1)', 50)),
  institution: bank,
  corporate: ratedOrFixed('corporate', art('Art. 122(1)', CORPORATE), art('Art. 122(2)', 100)),
};

type ByProduct = Readonly<Partial<Record<NonNullable<Exposure['product']>, Cited<Percent>>>>;

const RATED_SPECIALISED: Scale = art('Art. 122a(2)', CORPORATE);
const OPERATIONAL_PROJECT = art('Art. 122a(3)(c)', 100);
const SPECIALISED: ByProduct = {
  object_finance: art('Art. 122a(3)(a)', 100),
  commodity_finance: art('Art. 122a(3)(b)', 100),
  project_pre_operational: art('Art. 122a(3)(c)', 130),
  project_high_quality: art('Art. 122a(3)(c)', 80),
  project_operational: OPERATIONAL_PROJECT,
};

/** Only its own rating counts. The 80 % and the infrastructure factor exclude each other, and the factor gives less. */
export const specialisedLending: ItemRule = (item, { law }) => {
  const { product, infrastructure } = item.exposure;
  const unrated = product && SPECIALISED[product];
  if (!unrated || classOfParty(item.party) !== 'corporate') return undefined;
  const ratings = usableRatings(item.ratings, 'corporate', 'long', law);
  return (
    weightOnScale('corporate', RATED_SPECIALISED, ratings, 'Specialised lending with its own rating') ??
    weightOf(
      'corporate',
      product === 'project_high_quality' && infrastructure ? OPERATIONAL_PROJECT : unrated,
      'Specialised lending',
    )
  );
};

const DEVELOPMENT: ByProduct = {
  land_development: art('Art. 126a(1)', 150),
  presold_housing_development: art('Art. 126a(2)', 100),
};

export function isDevelopment({ product }: Exposure): boolean {
  return product !== undefined && product in DEVELOPMENT;
}

export const landDevelopment: ItemRule = ({ exposure: { product } }) => {
  const weight = product && DEVELOPMENT[product];
  return (
    weight && { ...weightOf('property', weight, 'Land acquisition, development and construction'), unsupported: true }
  );
};

const SUBORDINATED = weightOf('subordinated', art('Art. 128(2)', 150), 'Subordinated debt');

export const subordinatedDebt: ItemRule = (item) => (item.subordinated ? SUBORDINATED : undefined);

const EQUITY_PHASE_IN: Dated<Percent> = [
  since('2025-01-01', art('Art. 495a(1)(a)', 100)),
  since('2026-01-01', art('Art. 495a(1)(b)', 130)),
  since('2027-01-01', art('Art. 495a(1)(c)', 160)),
  since('2028-01-01', art('Art. 495a(1)(d)', 190)),
  since('2029-01-01', art('Art. 495a(1)(e)', 220)),
  since('2030-01-01', art('Art. 133(3)', 250)),
];
const SPECULATIVE_PHASE_IN: Dated<Percent> = [
  since('2025-01-01', art('Art. 495a(2)(a)', 100)),
  since('2026-01-01', art('Art. 495a(2)(b)', 160)),
  since('2027-01-01', art('Art. 495a(2)(c)', 220)),
  since('2028-01-01', art('Art. 495a(2)(d)', 280)),
  since('2029-01-01', art('Art. 495a(2)(e)', 340)),
  since('2030-01-01', art('Art. 133(4)', 400)),
];
const LONG_TERM_YEARS = art('Art. 133(4)', 3);
const CENTRAL_BANK_EQUITY = art('Art. 133(6)', 0);
const STRATEGIC = art('Art. 495a(3)', null);

/** While it phases in, equity keeps at least the weight that it had in 2024. */
export const holding: CreditRules['holding'] = (
  { instrument, high_risk, purpose, acquired_date },
  { record },
  { law },
) => {
  if (instrument === 'subordinated') return SUBORDINATED;
  if (record?.type === 'central_bank') return weightOf('equity', CENTRAL_BANK_EQUITY, 'Equity in a central bank');
  const before = (high_risk ? HIGH_RISK : EQUITY).value;
  if (record?.strategic_holding)
    return {
      class: 'equity',
      pct: before,
      source: STRATEGIC,
      reason: 'A long-standing holding keeps its weight of 2024',
    };
  const isLongTerm =
    purpose === 'restructuring' ||
    (acquired_date !== undefined && addYears(acquired_date, LONG_TERM_YEARS.value) <= law.context.reportingDate);
  const isSpeculative = !record?.listed && !isLongTerm && (high_risk === true || purpose === 'resale');
  const phase = asOf(isSpeculative ? SPECULATIVE_PHASE_IN : EQUITY_PHASE_IN, law.context.lawDate);
  return {
    class: 'equity',
    pct: Math.max(phase.value, before),
    source: phase,
    reason: isSpeculative ? 'Speculative unlisted equity' : 'Equity',
  };
};
