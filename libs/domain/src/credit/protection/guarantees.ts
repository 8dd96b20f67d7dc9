import { basisOf, type Citation } from '../../law/citation';
import type { Protection } from '../../records/credit';
import { lesser, percentOf } from '../../values/money';
import type { Party } from '../directory';
import { namedParty, noteGap, type Scope } from '../scope';
import { classOfParty, isSovereignLike, weighClaim } from '../weights/claims';
import { issuerRatings, stepAmong } from '../weights/ratings';
import { UNNAMED } from '../weights/special';
import { claimOn, corresponding, derived, lowerOf, type Weight } from '../weights/weight';
import type { CoverKind } from '../workings';
import { forRevaluation, GUARANTEE_PERIOD } from './haircuts';
import { maturityFactor } from './mismatch';
import {
  isRefusal,
  type GuaranteeRules,
  type MitigationRules,
  type Offer,
  type Pledge,
  type Refusal,
  type Secured,
} from './rules';

/** A protection that is worth nothing without its provider. */
export function providerOf({ id, type, provider_id }: Protection, scope: Scope): Party {
  if (provider_id !== undefined) return namedParty(provider_id, 'provider_id', id, scope);
  noteGap(
    scope,
    'provider_missing',
    id,
    `${id} (${type}) is not recognised, because it names no provider. Fill in provider_id.`,
  );
  return UNNAMED;
}

export interface ProviderTests {
  /** The worst step at which a company is eligible. */
  readonly corporateStepMax: number;
  /** Whether an unrated insurer is eligible. */
  readonly insurers: boolean;
  /** Whether the law weights this public body as a bank or a government. */
  publicBody(party: Party, scope: Scope): boolean;
}

export function eligibleProviders(tests: ProviderTests): GuaranteeRules['isEligible'] {
  return (party, scope) => {
    const name = classOfParty(party);
    if (name === 'international_organisation') return isSovereignLike(party, scope);
    if (name === 'public_sector') return tests.publicBody(party, scope);
    if (name !== 'corporate') return true;
    if (party.record?.type === 'individual') return false;
    const step = stepAmong(issuerRatings(party, name, scope));
    return (step > 0 && step <= tests.corporateStepMax) || (tests.insurers && party.record?.type === 'insurer');
  };
}

function canStandIn(party: Party, item: Secured): boolean {
  return party.record !== undefined && !party.record.insolvent && party.id !== item.party.id;
}

function claimWeight(party: Party, pledge: Pledge, item: Secured, scope: Scope): Weight {
  return weighClaim({ ...claimOn(party, pledge.currency), fundedAlike: pledge.currency === item.currency }, scope);
}

function counterGuarantorWeight(
  pledge: Pledge,
  item: Secured,
  rules: GuaranteeRules,
  scope: Scope,
): Weight | undefined {
  const { id, counter_guarantor_id } = pledge.protection;
  if (counter_guarantor_id === undefined) return undefined;
  const party = namedParty(counter_guarantor_id, 'counter_guarantor_id', id, scope);
  const name = classOfParty(party);
  const isPublic = isSovereignLike(party, scope) || name === 'regional_government' || name === 'public_sector';
  if (!isPublic || !canStandIn(party, item) || !rules.isEligible(party, scope)) return undefined;
  const weight = claimWeight(party, pledge, item, scope);
  return {
    ...derived(weight, weight.pct, rules.counterGuarantee, `Counter-guaranteed by ${party.id}`),
    partyId: party.id,
  };
}

interface Substitute {
  readonly kind: CoverKind;
  readonly provider: Weight;
  readonly pct: number;
  readonly source: Citation;
}

/** The currency haircut and the maturity factor come first, and the cap at the exposure last. */
function unfundedOffer(
  { kind, provider, pct, source }: Substitute,
  pledge: Pledge,
  item: Secured,
  rules: MitigationRules,
  scope: Scope,
): Offer | Refusal {
  const { protection, left } = pledge;
  const factor = maturityFactor(protection, item.term, rules.mismatch, scope);
  if (isRefusal(factor)) return factor;
  const { currencyHaircut, withoutRestructuring } = rules.guarantees;
  const haircut =
    pledge.currency === item.currency ? 0 : forRevaluation(currencyHaircut.value, protection, GUARANTEE_PERIOD);
  const isPartial = protection.type === 'credit_derivative' && protection.restructuring_excluded === true;
  const worthOf = (amount: bigint): bigint =>
    factor.of(percentOf(isPartial ? percentOf(amount, withoutRestructuring.value) : amount, 100 - haircut));
  const worth = worthOf(left);
  return {
    pledge,
    kind,
    provider,
    weight: derived(provider, pct, source, 'The protected part is weighted by its provider'),
    removes: false,
    amount: lesser(isPartial ? worthOf(lesser(left, item.total)) : worth, item.total),
    worth,
    mismatched: factor.mismatched,
    valuation: () => [
      ...(isPartial
        ? [
            basisOf(withoutRestructuring, 'It does not pay on a restructuring', {
              counted_pct: String(withoutRestructuring.value),
            }),
          ]
        : []),
      ...(haircut > 0
        ? [basisOf(currencyHaircut, 'In another currency than the exposure', { haircut_pct: String(haircut) })]
        : []),
      ...factor.basis(),
      ...(worth < item.total ? [basisOf(rules.guarantees.partialCover, 'It covers only part of the exposure')] : []),
      ...(item.nature === 'commitment' || item.nature === 'contingent'
        ? [basisOf(rules.guarantees.conversionAfter, 'It is measured against the whole nominal amount')]
        : []),
    ],
  };
}

export function guaranteeOffer(pledge: Pledge, item: Secured, rules: MitigationRules, scope: Scope): Offer | Refusal {
  const { guarantees } = rules;
  const party = providerOf(pledge.protection, scope);
  const isEligible = canStandIn(party, item) && guarantees.isEligible(party, scope);
  const counter = counterGuarantorWeight(pledge, item, guarantees, scope);
  const provider = isEligible ? lowerOf(claimWeight(party, pledge, item, scope), counter) : counter;
  if (!provider) return guarantees.ineligible;
  return unfundedOffer(
    { kind: 'guarantee', provider, pct: provider.pct, source: guarantees.substitution },
    pledge,
    item,
    rules,
    scope,
  );
}

export function lifePolicyOffer(pledge: Pledge, item: Secured, rules: MitigationRules, scope: Scope): Offer | Refusal {
  const table = rules.guarantees.lifePolicy;
  if (!table) return guaranteeOffer(pledge, item, rules, scope);
  const insurer = providerOf(pledge.protection, scope);
  if (!canStandIn(insurer, item)) return rules.guarantees.ineligible;
  const provider = claimWeight(insurer, pledge, item, scope);
  return unfundedOffer(
    { kind: 'life_policy', provider, pct: corresponding(table, provider.pct), source: table },
    pledge,
    item,
    rules,
    scope,
  );
}
