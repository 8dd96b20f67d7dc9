import type { FundHolding } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Party } from '../directory';
import type { FundRules } from '../rules';
import { namedParty, oncePerList, type Scope } from '../scope';
import type { UnderlyingName } from '../workings';
import { classOfParty, weighClaim } from './claims';
import { claimOn, derived, lowerOf, NONE, tidy, weightOf, type Claim, type Weight } from './weight';

const WHOLE: Percent = 100;

export function issuerOf({ id, issuer_id }: FundHolding, scope: Scope): Party {
  return issuer_id === undefined
    ? { id: '', record: undefined, ratings: NONE }
    : namedParty(issuer_id, 'issuer_id', id, scope);
}

export function claimOfAsset(asset: FundHolding, scope: Scope): Claim {
  return claimOn(issuerOf(asset, scope), asset.currency ?? scope.law.context.institution.currency, asset);
}

/** As if the institution held the asset itself. */
function weighAsset(asset: FundHolding, funds: FundRules, scope: Scope): Pick<Weight, 'class' | 'pct'> {
  const { rules } = scope.law;
  const claim = claimOfAsset(asset, scope);
  if (asset.weight_pct !== undefined)
    return { class: claim.party.record ? classOfParty(claim.party) : 'other', pct: asset.weight_pct };
  switch (asset.type) {
    case 'equity':
      return rules.holding({ instrument: 'equity' }, claim.party, scope);
    case 'fund_unit':
      return funds.opaque(claim, scope);
    case 'cash':
    case 'gold':
    case 'other':
      return weightOf(
        'other',
        rules.ownAssets[asset.type === 'other' ? 'other_asset' : asset.type] ?? rules.otherAsset,
        '',
      );
    default:
      if (claim.party.record?.insolvent && rules.default) return weightOf('past_due', rules.default.weight, '');
      return (asset.type === 'covered_bond' && rules.coveredBond ? rules.coveredBond : weighClaim)(claim, scope);
  }
}

function namesOf(
  assets: readonly FundHolding[],
  basis: FundHolding['basis'],
  funds: FundRules,
  scope: Scope,
): UnderlyingName[] {
  return assets
    .filter((asset) => asset.basis === basis && asset.share_pct > 0)
    .map((asset) => {
      const weight = weighAsset(asset, funds, scope);
      return { partyId: asset.issuer_id, sharePct: asset.share_pct, class: weight.class, weightPct: weight.pct };
    });
}

/** The average weight if the fund buys the heaviest assets first, each up to its limit, with all the leverage allowed. */
function mandateWeight(limits: readonly UnderlyingName[], leverage: Percent, unknown: Percent): Percent {
  let left = WHOLE;
  let sum = 0;
  for (const { sharePct, weightPct } of limits.toSorted((a, b) => b.weightPct - a.weightPct)) {
    const share = Math.min(sharePct, left);
    sum += share * weightPct;
    left = tidy(left - share);
  }
  return (((sum + left * unknown) / WHOLE) * leverage) / WHOLE;
}

/** What can be seen of a fund: the names that it holds, and the weight that follows from those and from its mandate. */
interface FundView {
  readonly underlying: readonly UnderlyingName[];
  readonly inside: Weight | undefined;
}

const OPAQUE: FundView = { underlying: NONE, inside: undefined };
const viewOnce = oncePerList<readonly FundHolding[], FundView>();

function viewOf(assets: readonly FundHolding[], leverage: Percent, funds: FundRules, scope: Scope): FundView {
  const underlying = namesOf(assets, 'actual', funds, scope);
  const limits = namesOf(assets, 'mandate', funds, scope);
  if (underlying.length + limits.length === 0) return OPAQUE;
  const known = tidy(underlying.reduce((sum, name) => sum + name.sharePct, 0));
  const restWeight = limits.length > 0 ? mandateWeight(limits, leverage, funds.unknown.value) : funds.unknown.value;
  const sum = underlying.reduce((total, name) => total + name.sharePct * name.weightPct, 0);
  const inside: Weight = {
    class: 'fund',
    pct: tidy((sum + Math.max(0, WHOLE - known) * restWeight) / WHOLE),
    fundApproach: known > 0 ? 'look_through' : 'mandate',
    source: known > 0 ? funds.lookThrough : funds.mandate,
    reason:
      known > 0 ? "The average weight of the fund's investments" : "The heaviest mix that the fund's mandate allows",
    inputs: () => ({ known_pct: String(known), ...(known < WHOLE && { rest_weight_pct: String(tidy(restWeight)) }) }),
  };
  return { underlying, inside };
}

/** The lowest of the weights that the law allows for a fund's units, and the names that it is known to hold. */
export function weighFund(
  claim: Claim,
  funds: FundRules,
  scope: Scope,
): { readonly weight: Weight; readonly underlying: readonly UnderlyingName[] } {
  const { id, record } = claim.party;
  const assets = scope.directory.fundHoldings(id);
  const { underlying, inside } =
    assets.length === 0
      ? OPAQUE
      : viewOnce(assets, scope, (apart) => viewOf(assets, record?.fund_leverage_pct ?? WHOLE, funds, apart));
  const opaque = funds.opaque(claim, scope);
  if (underlying.length === 0 && record?.fund_weight_pct !== undefined) {
    const pct = tidy((record.fund_weight_pct * funds.thirdParty.value) / WHOLE);
    const stated = derived(opaque, pct, funds.thirdParty, 'The weight that a third party worked out');
    return { weight: lowerOf(opaque, { ...stated, fundApproach: 'look_through' }), underlying };
  }
  return { weight: lowerOf(opaque, inside), underlying };
}
