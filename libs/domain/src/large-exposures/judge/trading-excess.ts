import { basisOf, type Basis } from '../../law/citation';
import { daysBetween, type IsoDate } from '../../values/calendar';
import { atLeastZero, formatMoney, lesser, percentOf, sumOf, type Money, type Percent } from '../../values/money';
import type { Tally } from '../../values/tally';
import { amountsUnder, tradingNetOf } from '../amounts';
import { excessOf, type Load } from './ceiling';
import { partOf, type Yardstick } from './yardstick';

export interface TradingExcess {
  /** The limit on both books that is exceeded. */
  readonly load: Load;
  readonly amount: Money;
  readonly days: number | undefined;
  /** An excess of unknown age is taken to be both young and old: it meets either limit, and pays as an old one. */
  readonly young: boolean;
  readonly aged: boolean;
  readonly requirement: Money;
  /** Its age is unknown, and the requirement would be lower for a young excess. */
  readonly overcharged: boolean;
  readonly basis: readonly Basis[];
}

interface Component {
  readonly chargePct: Percent;
  readonly amount: Money;
}

interface Charge extends Component {
  readonly factorPct: Percent;
}

/** Point 1: the positions with the highest charges make up the excess. They are returned lowest first. */
function componentsOf(tally: Readonly<Tally>, excess: Money): Component[] {
  const positions = amountsUnder(tally, 'trading.at.').map(([pct, amount]) => ({ chargePct: Number(pct), amount }));
  const components: Component[] = [];
  let left = excess;
  for (const { chargePct, amount } of positions.sort((a, b) => b.chargePct - a.chargePct)) {
    const taken = lesser(amount, left);
    if (taken > 0n) components.push({ chargePct, amount: taken });
    left -= taken;
  }
  return components.reverse();
}

/** Point 3: the components fill the lines of the table from the first on. */
function agedCharges(components: readonly Component[], { rules, tradingCapital }: Yardstick): Charge[] {
  const charges: Charge[] = [];
  let filled = 0n;
  for (const { chargePct, amount } of components) {
    const end = filled + amount;
    for (const { upTo, pct: factorPct } of rules.trading.agedFactors.value) {
      const taken = atLeastZero(lesser(end, upTo === undefined ? end : partOf(tradingCapital, upTo)) - filled);
      if (taken > 0n) charges.push({ chargePct, factorPct, amount: taken });
      filled += taken;
    }
  }
  return charges;
}

const requirementOf = ({ amount, chargePct, factorPct }: Charge): Money =>
  percentOf(percentOf(amount, chargePct), factorPct);

export function tradingExcessOf(
  tally: Readonly<Tally>,
  load: Load,
  since: IsoDate | undefined,
  yardstick: Yardstick,
): TradingExcess {
  const { youngDaysMax, youngFactorPct, agedFactors } = yardstick.rules.trading;
  const amount = lesser(excessOf(load), tradingNetOf(tally));
  const days = since === undefined ? undefined : daysBetween(since, yardstick.context.reportingDate);
  const aged = days === undefined || days > youngDaysMax.value;
  const components = componentsOf(tally, amount);
  const youngCharges = components.map((component) => ({ ...component, factorPct: youngFactorPct.value }));
  const charges = aged ? agedCharges(components, yardstick) : youngCharges;
  const requirement = sumOf(charges, requirementOf);
  const basis = charges.map((charge) =>
    basisOf(aged ? agedFactors : youngFactorPct, 'A part of the excess, times its charge, times the factor', {
      amount: formatMoney(charge.amount),
      charge_pct: String(charge.chargePct),
      factor_pct: String(charge.factorPct),
      requirement: formatMoney(requirementOf(charge)),
    }),
  );
  const overcharged = days === undefined && requirement > sumOf(youngCharges, requirementOf);
  return { load, amount, days, young: days === undefined || !aged, aged, requirement, overcharged, basis };
}

/** The limits that an excess must itself keep to. `agedTotal` is the sum of all old excesses. */
export function excessLoadsOf(
  excess: TradingExcess,
  tally: Readonly<Tally>,
  agedTotal: Money,
  { rules: { trading }, tradingCapital }: Yardstick,
): Load[] {
  const load = (type: string, words: string, rule: typeof trading.agedLimitPct, used: Money): Load => ({
    type,
    words,
    used,
    usedBy: () => used,
    limit: partOf(tradingCapital, rule.value),
    basis: basisOf(rule, `The limit is ${rule.value} % of capital`, { capital: formatMoney(tradingCapital) }),
  });
  const agedWords = `The sum of the excesses older than ${trading.youngDaysMax.value} days, with that of the exposure`;
  return [
    ...(excess.young
      ? [load('trading_book', 'The trading-book exposure', trading.youngLimitPct, tradingNetOf(tally))]
      : []),
    ...(excess.aged ? [load('old_trading_excesses', agedWords, trading.agedLimitPct, agedTotal)] : []),
  ];
}
