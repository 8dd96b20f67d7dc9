import type { Basis } from '../../law/citation';
import type { Holding } from '../../records/capital';
import type { Counterparty } from '../../records/credit';
import { greater, lesser, roundToCent, shareOf, sumOf, type Money, type Percent } from '../../values/money';
import { byId, groupBy } from '../../values/order';
import type { HoldingPart, HoldingTreatment } from '../shapes';
import { tidyPercent } from '../statement/amounts';
import type { Workpaper } from '../workpaper';

export interface Company {
  readonly id: string;
  readonly name: string;
  readonly sector: 'financial' | 'insurance' | 'non_financial';
  /** Direct and indirect, over all the holdings in it. */
  readonly sharePct: Percent;
  readonly influence: boolean;
}

/** A holding on its way through the rules, which take parts from `rest`. */
export interface Stake {
  readonly holding: Holding;
  readonly company: Company;
  readonly valued: boolean;
  readonly amount: Money;
  rest: Money;
  readonly parts: HoldingPart[];
  /** Why the rest is neither deducted nor given a weight here. */
  readonly restBasis: Basis[];
}

const SECTORS: Partial<Record<Counterparty['type'], Company['sector']>> = {
  institution: 'financial',
  financial_institution: 'financial',
  insurer: 'insurance',
};

const shareOfHolding = (holding: Holding): Percent => (holding.share_pct ?? 0) + (holding.indirect_share_pct ?? 0);

function companyOf(
  paper: Workpaper,
  id: string,
  holdings: readonly Holding[],
  record: Counterparty | undefined,
): Company {
  const equity = holdings.filter((holding) => holding.instrument === 'equity');
  const owned = equity.reduce((sum, holding) => sum + shareOfHolding(holding), 0);
  // A debt holding may repeat the company's share, so it is read only where no equity states one.
  const sharePct = tidyPercent(owned || holdings.reduce((most, holding) => Math.max(most, shareOfHolding(holding)), 0));
  const sector = (record && SECTORS[record.type]) ?? 'non_financial';
  if (equity.length > 0 && holdings.every((holding) => holding.share_pct === undefined)) {
    const message = `No holding in ${id} gives share_pct, so the stake is taken to be small. State the share.`;
    paper[sector === 'non_financial' ? 'note' : 'gap']('holding_share_missing', id, message);
  }
  return {
    id,
    name: record?.name ?? id,
    sector,
    sharePct,
    influence: holdings.some((holding) => holding.significant_influence),
  };
}

/** In order of id. */
export function stakesOf(paper: Workpaper): Stake[] {
  const holdingsByCompany = groupBy(paper.book.holding.toSorted(byId), (holding) => holding.counterparty_id);
  const issuers = paper.book.counterparty.filter(({ id }) => holdingsByCompany.has(id));
  const records = new Map(issuers.map((record) => [record.id, record]));
  const stakes = [...holdingsByCompany].flatMap(([id, holdings]) => {
    const company = companyOf(paper, id, holdings, records.get(id));
    return holdings.map((holding): Stake => {
      const amount = paper.value(holding, holding.amount, 'Holding');
      return {
        holding,
        company,
        valued: amount !== undefined,
        amount: amount ?? 0n,
        rest: amount ?? 0n,
        parts: [],
        restBasis: [],
      };
    });
  });
  return stakes.sort((a, b) => byId(a.holding, b.holding));
}

export function restOf(stakes: readonly Stake[]): Money {
  return sumOf(stakes, (stake) => stake.rest);
}

/** Takes `total` from the stakes in proportion to what is left of them, in whole cents where it can. Returns what it took. */
export function takeParts(stakes: readonly Stake[], total: Money, part: Omit<HoldingPart, 'amount'>): Money {
  const whole = restOf(stakes);
  const wanted = lesser(total, whole);
  if (wanted <= 0n) return 0n;
  let [seen, taken] = [0n, 0n];
  for (const stake of stakes) {
    seen += stake.rest;
    const fair = roundToCent(shareOf(wanted, seen, whole)) - taken;
    const least = wanted - taken - (whole - seen);
    const amount = lesser(greater(fair, least), lesser(stake.rest, wanted - taken));
    if (amount <= 0n) continue;
    stake.parts.push({ ...part, amount });
    stake.rest -= amount;
    taken += amount;
  }
  return taken;
}

export function deduct(
  stakes: readonly Stake[],
  { name, basis }: { readonly name: string; readonly basis: Basis },
  total: Money = restOf(stakes),
): Money {
  return takeParts(stakes, total, { deducted: true, line: name, basis: [basis] });
}

export function treatmentOf({ holding, valued, rest, parts, restBasis }: Stake): HoldingTreatment {
  const hasRest = valued && (rest > 0n || parts.length === 0);
  return { holding, parts: hasRest ? [...parts, { amount: rest, deducted: false, basis: restBasis }] : parts };
}
