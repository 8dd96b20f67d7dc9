import { convert } from '../../book/context';
import type { Cover, ItemWorking, Party } from '../../credit';
import { atLeastZero, lesser, percentOf, shareOf, type Money } from '../../values/money';
import { byId } from '../../values/order';
import { appended, inOrder } from '../../values/short-list';
import type { PositionName } from '../amounts';
import type { PropertyRule } from '../rules';
import { granted, partyExemption, type Exemption } from './exemptions';
import { UNKNOWN_CLIENT, type Ledger, type MeasureLaw } from './ledger';

/** What one protection can take off an item. */
export type Relief = { readonly cover: Cover; left: Money } & (
  { readonly reduces: PositionName } | { readonly movesTo: Party; readonly exemption: Exemption | undefined }
);

function propertyRelief(cover: Cover, ledger: Ledger, { rules, context }: MeasureLaw): Relief | undefined {
  const {
    type,
    value,
    currency,
    lending_value: lendingValue,
    prior_charges: prior,
    unfinished,
    unlet,
  } = cover.protection;
  const sort = type === 'residential_property' ? 'residential' : 'commercial';
  const rule: PropertyRule = rules[sort].value;
  if ((rule.mustBeBuilt && unfinished) || (rule.mustBeLet && unlet)) return undefined;
  let most = percentOf(value, rule.valuePct);
  if (rule.lendingValuePct !== undefined && lendingValue !== undefined)
    most = lesser(most, percentOf(lendingValue, rule.lendingValuePct));
  const free = (convert(most - (prior ?? 0n), currency, context) ?? 0n) - ledger.usedOf(cover.protection);
  return {
    cover,
    left: lesser(cover.value, atLeastZero(free)),
    reduces: sort === 'residential' ? 'property.residential' : 'property.commercial',
  };
}

/** Whether collateral counts at its adjusted value, and not at its market value by substitution. */
function isAdjusted({ kind }: Cover, { context }: MeasureLaw): boolean {
  return context.institution.collateral_method === 'comprehensive' && (kind === 'collateral' || kind === 'cash');
}

export function isStressed(cover: Cover, law: MeasureLaw): boolean {
  return law.rules.stressedValue !== undefined && isAdjusted(cover, law);
}

function valueOf(cover: Cover, law: MeasureLaw): Money {
  const { stressed_value: stressed, value } = cover.protection;
  if (stressed === undefined || value === 0n || !isStressed(cover, law)) return cover.value;
  return lesser(cover.value, shareOf(stressed, cover.marketValue, value));
}

function reliefOf(cover: Cover, item: ItemWorking, ledger: Ledger, law: MeasureLaw): Relief | undefined {
  if (cover.kind === 'property') return propertyRelief(cover, ledger, law);
  const { providerId } = cover;
  const { type, deposit_form: form } = cover.protection;
  const left = valueOf(cover, law);
  if (cover.kind === 'cash' || (type === 'cash' && form !== undefined))
    return {
      cover,
      left,
      reduces: form === 'certificate_of_deposit' ? 'exempt.certificate_of_deposit' : 'exempt.deposit',
    };

  const { mandatory } = law.rules.substitution.value;
  const moveTo = (provider: Party): Relief => {
    const intragroup = provider.record?.intragroup && cover.providerWeightPct === 0;
    const exemption =
      partyExemption(provider, cover.providerWeightPct, law) ??
      (intragroup ? granted('intragroup', provider, law) : undefined);
    return { cover, left, movesTo: provider, exemption };
  };
  if (isAdjusted(cover, law))
    return mandatory && type !== 'gold'
      ? moveTo(ledger.party(providerId ?? UNKNOWN_CLIENT))
      : { cover, left, reduces: 'collateral' };

  if (type === 'gold' || providerId === undefined || providerId === ledger.own.party.id) return undefined;
  const provider = ledger.party(providerId);
  const exemption = cover.kind === 'guarantee' ? partyExemption(provider, cover.providerWeightPct, law) : undefined;
  if (exemption && cover.providerWeightPct === 0 && !mandatory) {
    const regional = exemption.name === 'regional_government';
    return { cover, left, reduces: regional ? 'exempt.regional_guarantee' : 'exempt.public_guarantee' };
  }
  if (!mandatory && !law.context.institution.limit_substitution) return undefined;
  if (cover.providerWeightPct > item.weightPct || (cover.kind !== 'guarantee' && cover.mismatched)) return undefined;
  return moveTo(provider);
}

/** What burdens nobody comes first, then what moves, and property last. */
function turnOf(relief: Relief): number {
  if ('movesTo' in relief) return 1 + relief.cover.providerWeightPct;
  return relief.cover.kind === 'property' ? Number.MAX_SAFE_INTEGER : 0;
}

function byTurn(a: Relief, b: Relief): number {
  return turnOf(a) - turnOf(b) || byId(a.cover.protection, b.cover.protection);
}

export function reliefsOf(item: ItemWorking, ledger: Ledger, law: MeasureLaw): readonly Relief[] {
  let reliefs: readonly Relief[] = [];
  for (const cover of item.covers) {
    const relief = reliefOf(cover, item, ledger, law);
    if (relief) reliefs = appended(reliefs, relief);
  }
  return inOrder(reliefs, byTurn);
}
