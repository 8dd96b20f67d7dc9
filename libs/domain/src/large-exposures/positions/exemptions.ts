import type { ItemWorking, Party } from '../../credit';
import { originalTermWithin } from '../../credit/terms';
import type { Exposure } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { ExemptionName } from '../rules';
import type { MeasureLaw } from './ledger';
import { isTrade, type Leg } from './legs';

export interface Exemption {
  readonly name: ExemptionName;
  readonly sharePct: Percent;
}

/** The exemption as far as the rules in force, and the permissions, give it for this party. */
export function granted(name: ExemptionName, party: Party, { rules, context }: MeasureLaw): Exemption | undefined {
  const rule = rules.exemptions[name]?.value;
  if (!rule || (rule.owedBy && !rule.owedBy.some((type) => type === party.record?.type))) return undefined;
  if (rule.permission === undefined) return { name, sharePct: rule.sharePct };
  let sharePct = 0;
  for (const permission of context.permissions)
    if (permission.type === rule.permission && (permission.counterparty_id ?? party.id) === party.id)
      sharePct = Math.max(sharePct, Math.min(rule.sharePct, permission.share_pct ?? rule.sharePct));
  return sharePct > 0 ? { name, sharePct } : undefined;
}

/** Only one exemption applies to an amount: the larger, and the first of two equal ones. */
export function larger(a: Exemption | undefined, b: Exemption | undefined): Exemption | undefined {
  return b && b.sharePct > (a?.sharePct ?? 0) ? b : a;
}

/** By who owes it. `weightPct` is the weight of the claim with no protection. */
export function partyExemption(party: Party, weightPct: Percent, law: MeasureLaw): Exemption | undefined {
  const { record } = party;
  if (record?.type === 'regional_government') {
    if (!law.countries.isMemberState(record.country)) return undefined;
    if (weightPct === law.rules.regionalWeightPct?.value) return granted('regional_government_20', party, law);
    return weightPct === 0 ? granted('regional_government', party, law) : undefined;
  }
  if (weightPct !== 0) return undefined;
  switch (record?.type) {
    case 'central_government':
    case 'central_bank':
      return granted('sovereign', party, law);
    case 'development_bank':
    case 'international_organisation':
      return granted('international', party, law);
    case 'public_sector':
      return granted('public_sector', party, law);
    default:
      return undefined;
  }
}

function reserveExemption(
  exposure: Exposure,
  weightPct: Percent,
  party: Party,
  law: MeasureLaw,
): Exemption | undefined {
  if (party.record?.type !== 'central_bank') return undefined;
  const currency = exposure.currency ?? law.context.institution.currency;
  if (!law.countries.isDomesticCurrency(currency, party.record.country)) return undefined;
  const exemption = granted('required_reserve', party, law);
  const shares = law.rules.reserveShares?.value;
  if (!exemption || !shares) return exemption;
  const sharePct = shares.get(weightPct);
  return sharePct === undefined ? undefined : { ...exemption, sharePct };
}

export function legacyExemption(exposure: Exposure, party: Party, law: MeasureLaw): Exemption | undefined {
  const { legacy_exempt_pct: sharePct, start_date: start } = exposure;
  const lastDay = law.rules.legacyInstitutions?.value;
  if (sharePct === undefined || start === undefined || lastDay === undefined || start > lastDay) return undefined;
  const exemption = granted('legacy_institution', party, law);
  return exemption && { ...exemption, sharePct };
}

/** By who owes it or by what it is, for both its legs. */
export function itemExemption(item: ItemWorking, party: Party, law: MeasureLaw): Exemption | undefined {
  const { exposure, weightPct } = item;
  let exemption = item.holding ? undefined : partyExemption(party, weightPct, law);
  if (item.intragroup) exemption = larger(exemption, granted('intragroup', party, law));
  if (item.class === 'covered_bond') exemption = larger(exemption, granted('covered_bond', party, law));
  if (exposure?.required_reserve) exemption = larger(exemption, reserveExemption(exposure, weightPct, party, law));
  if (party.record?.central_counterparty && exposure && isTrade(exposure))
    exemption = larger(exemption, granted('central_counterparty', party, law));
  return exposure ? larger(exemption, legacyExemption(exposure, party, law)) : exemption;
}

/** The one that the record itself claims. */
export function declaredExemption(
  name: Exposure['limit_exemption'],
  leg: Leg,
  party: Party,
  law: MeasureLaw,
): Exemption | undefined {
  if (name === undefined || (name === 'drawdown_within_limit' && leg.risk !== 'low')) return undefined;
  return granted(name, party, law);
}

function isLowRisk(exposure: Exposure, leg: Leg, { rules }: MeasureLaw): boolean {
  const { type } = exposure;
  if (leg.instrument !== 'commitment')
    return leg.risk === 'medium_low' && (type === 'trade_letter_of_credit' || type === 'letter_of_credit');
  const { risk, termMonthsMax } = rules.lowRiskFacility.value;
  if (leg.risk !== risk) return false;
  return termMonthsMax === undefined || originalTermWithin(exposure, termMonthsMax);
}

/** This one goes with the item, to whichever party a part of it moves. */
export function lowRiskExemption(
  { exposure }: ItemWorking,
  leg: Leg,
  party: Party,
  law: MeasureLaw,
): Exemption | undefined {
  return leg.risk && exposure && isLowRisk(exposure, leg, law) ? granted('low_risk_item', party, law) : undefined;
}
