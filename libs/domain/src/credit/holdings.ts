import type { HoldingPart, HoldingTreatment } from '../own-funds/shapes';
import { sumOf } from '../values/money';
import { partDetail, totalsOf } from './detail';
import type { Party } from './directory';
import { partOf, type Part } from './parts';
import type { Scope } from './scope';
import type { ExposureDetail } from './shapes';
import { NONE, type Weight } from './weights/weight';
import type { ItemWorking } from './workings';

export interface WeighedHolding {
  readonly working: ItemWorking;
  detail(): ExposureDetail;
}

/** A part that bears no credit requirement. */
export function outsideCreditRisk(weight: Weight, amount: bigint): Part {
  return { ...partOf(weight, amount), exposureValue: 0n, rwa: 0n, outside: true };
}

export function tradingWeight(name: Weight['class'], { law: { rules } }: Scope): Weight {
  return {
    class: name,
    pct: 0,
    source: rules.tradingBook ?? rules.exposureValue,
    reason: 'In the trading book, so covered by the market-risk requirement',
  };
}

function weighPart(
  { amount, deducted, weightPct, basis }: HoldingPart,
  usual: Weight,
  trading: boolean,
  scope: Scope,
): Part {
  const rule = scope.law.rules.deducted;
  if (deducted) {
    const weight: Weight = { class: usual.class, pct: 0, source: rule, reason: 'Deducted from own funds' };
    return rule.value.isExposure && !trading ? partOf(weight, amount) : outsideCreditRisk(weight, amount);
  }
  if (weightPct !== undefined)
    return partOf(
      {
        class: usual.class,
        pct: weightPct,
        source: basis.at(-1) ?? usual.source,
        reason: 'The own-funds rules fix its weight',
      },
      amount,
    );
  return trading ? outsideCreditRisk(tradingWeight(usual.class, scope), amount) : partOf(usual, amount);
}

export function weighHolding(
  treatment: HoldingTreatment,
  issuer: Party,
  inDefault: boolean,
  scope: Scope,
): WeighedHolding {
  const { holding } = treatment;
  const { rules, context } = scope.law;
  const usual = rules.holding(holding, issuer, scope, inDefault);
  const trading =
    holding.book === 'trading' && context.institution.trading_book === true && rules.tradingBook !== undefined;
  const parts = treatment.parts.map((part) => weighPart(part, usual, trading, scope));
  return {
    working: {
      exposure: undefined,
      holding: treatment,
      drawn: sumOf(treatment.parts, (part) => (part.deducted ? 0n : part.amount)),
      offBalance: 0n,
      offBalanceRisk: undefined,
      ccfPct: 100,
      undrawn: 0n,
      undrawnRisk: undefined,
      trading,
      class: usual.class,
      weightPct: usual.pct,
      intragroup: false,
      retail: false,
      defaulted: false,
      provision: 0n,
      covers: NONE,
      underlying: NONE,
      parts,
    },
    detail: () => ({
      id: holding.id,
      kind: 'holding',
      counterparty_id: holding.counterparty_id,
      ...totalsOf(parts),
      parts: parts.map((part, at) => partDetail(part, treatment.parts[at]?.basis ?? [])),
    }),
  };
}
