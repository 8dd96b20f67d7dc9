import { basisOf, type Basis } from '../law/citation';
import { formatMoney, money, percentOf, UNIT, type Money, type Ratio } from '../values/money';
import type { Offer } from './protection/rules';
import type { Law } from './scope';
import type { Standing } from './shapes';
import type { Item } from './value/item';
import type { Weight } from './weights/weight';

/** A supporting factor, which scales RWA and leaves the weight as it is. */
export interface Support extends Ratio {
  readonly name: 'sme' | 'infrastructure';
  /** Where both factors apply, this is their product, and `after` is the SME factor alone. */
  readonly after?: Support;
  readonly factor: number;
  basis(): Basis[];
}

/** The factors that one obligor's items can earn. */
export interface Supports {
  readonly sme: Support | undefined;
  readonly infrastructure: Support | undefined;
}

const NO_SUPPORTS: Supports = { sme: undefined, infrastructure: undefined };

function supportOf(name: Support['name'], numerator: Money, denominator: Money, basis: Support['basis']): Support {
  return { name, numerator, denominator, factor: Number(numerator) / Number(denominator), basis };
}

function smeSupport({ sme_owed: owedText, sme }: Standing, law: Law): Support | undefined {
  const rule = law.rules.support?.sme;
  if (!rule || !sme) return undefined;
  const { factor, upToEuros, factorAbove = factor } = rule.value;
  if (typeof owedText !== 'string')
    return supportOf('sme', percentOf(UNIT, factor), UNIT, () => [
      basisOf(rule, 'The SME factor', { factor_pct: String(factor) }),
    ]);
  const owed = money(owedText);
  const limit = law.euros(upToEuros);
  return supportOf('sme', percentOf(limit, factor) + percentOf(owed - limit, factorAbove), owed, () => [
    basisOf(rule, 'The SME factor, blended by what the group owes', {
      owed: formatMoney(owed),
      factor_pct: String(factor),
      up_to: formatMoney(limit),
      factor_above_pct: String(factorAbove),
    }),
  ]);
}

export function supportsOf(isSme: boolean, items: readonly Item[], standing: Standing, law: Law): Supports {
  const rule = law.rules.support?.infrastructure;
  const hasInfrastructure = rule !== undefined && items.some((item) => item.exposure.infrastructure);
  if (!isSme && !hasInfrastructure) return NO_SUPPORTS;
  return {
    sme: isSme ? smeSupport(standing, law) : undefined,
    infrastructure:
      rule &&
      supportOf('infrastructure', percentOf(UNIT, rule.value), UNIT, () => [
        basisOf(rule, 'The infrastructure factor', { factor_pct: String(rule.value) }),
      ]),
  };
}

/** The factor on a part of an item. A part that has moved to a guarantor or to collateral earns none. */
export function supportFor(
  weight: Weight,
  item: Item,
  supports: Supports,
  offer: Offer | undefined,
): Support | undefined {
  if (supports === NO_SUPPORTS || weight.unsupported || (offer && offer.kind !== 'property')) return undefined;
  const name = weight.class;
  const sme = name === 'retail' || name === 'corporate' || name === 'property' ? supports.sme : undefined;
  const infrastructure = name === 'corporate' && item.exposure.infrastructure ? supports.infrastructure : undefined;
  if (!sme || !infrastructure) return sme ?? infrastructure;
  const both = supportOf(
    'infrastructure',
    sme.numerator * infrastructure.numerator,
    sme.denominator * infrastructure.denominator,
    () => [...sme.basis(), ...infrastructure.basis()],
  );
  return { ...both, after: sme };
}

/** Only for choosing among protections; no amount is worked out from it. */
export function effectivePct(weight: Weight, item: Item, supports: Supports, offer: Offer | undefined): number {
  return weight.pct * (supportFor(weight, item, supports, offer)?.factor ?? 1);
}
