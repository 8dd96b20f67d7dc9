import { basisOf } from '../../law/citation';
import { formatMoney, sumOf, type Money } from '../../values/money';
import { amountAt, amountsUnder, grossOf, netOf } from '../amounts';
import { UNKNOWN_CLIENT } from '../positions/ledger';
import type { GroupPosition, GroupVerdict, ListedGroup, TradingExcessEntry } from '../shapes';
import { stepsOf } from '../steps';
import { excessOf, formatRoom, limitUseOf, loadOf, roomOf, tightestOf, type Load } from './ceiling';
import type { GroupRecords } from './group-records';
import { legalCeilingsOf } from './legal-limits';
import { excessLoadsOf, tradingExcessOf, type TradingExcess } from './trading-excess';
import { formatShare, partOf, type Yardstick } from './yardstick';

/** A group held against the law, as far as that can be done without the other groups. */
interface Weighing {
  readonly group: GroupPosition;
  readonly records: GroupRecords;
  readonly name: string;
  readonly gross: Money;
  readonly large: boolean;
  /** The limit on the whole group in both books. */
  readonly main: Load;
  readonly firm: readonly Load[];
  readonly overall: readonly Load[];
  readonly tradingExcess: TradingExcess | undefined;
}

export interface Judgement extends Weighing {
  /** The limit that it breaks by most. */
  readonly breach: Load | undefined;
}

function groupNameOf({ id, members }: GroupPosition): string {
  if (id === UNKNOWN_CLIENT) return 'Unknown client';
  return members.find((member) => member.id === id)?.name ?? id;
}

/** Tier 3 can raise the threshold for both books together, but not for the banking book. */
function isLarge({ tally }: GroupPosition, gross: Money, { rules, capital, tradingCapital }: Yardstick): boolean {
  const reaches = (amount: Money, base: Money): boolean => amount > 0n && amount >= partOf(base, rules.largePct.value);
  return reaches(gross, tradingCapital) || reaches(gross - amountAt(tally, 'trading.gross'), capital);
}

function weigh(group: GroupPosition, records: GroupRecords, yardstick: Yardstick): Weighing {
  const { tally } = group;
  const ceilings = legalCeilingsOf(group, records.permissions, yardstick);
  const firm = ceilings.firm.map((ceiling) => loadOf(ceiling, tally));
  const overall = ceilings.overall.map((ceiling) => loadOf(ceiling, tally));
  const exceeded = tightestOf(overall.filter((load) => excessOf(load) > 0n));
  const [since] = records.tradingExcesses.map((record) => record.start_date).sort();
  const gross = grossOf(tally);
  return {
    group,
    records,
    name: groupNameOf(group),
    gross,
    large: isLarge(group, gross, yardstick),
    main: loadOf(ceilings.overall[0] ?? ceilings.firm[0], tally),
    firm,
    overall,
    tradingExcess: exceeded && tradingExcessOf(tally, exceeded, since, yardstick),
  };
}

export function judgeGroups(
  groups: readonly GroupPosition[],
  recordsOf: (groupId: string) => GroupRecords,
  yardstick: Yardstick,
): Judgement[] {
  const weighings = groups.map((group) => weigh(group, recordsOf(group.id), yardstick));
  const agedTotal = sumOf(weighings, ({ tradingExcess }) => (tradingExcess?.aged ? tradingExcess.amount : 0n));
  return weighings.map((weighing) => {
    const { tradingExcess, group } = weighing;
    const onExcess = tradingExcess ? excessLoadsOf(tradingExcess, group.tally, agedTotal, yardstick) : [];
    const broken = (loads: readonly Load[]): Load | undefined =>
      tightestOf(loads.filter((load) => excessOf(load) > 0n));
    return { ...weighing, firm: [...weighing.firm, ...onExcess], breach: broken(weighing.firm) ?? broken(onExcess) };
  });
}

export function listedGroupOf({ group, name, gross }: Judgement, { capital }: Yardstick): ListedGroup {
  return { id: group.id, name, gross: formatMoney(gross), gross_pct: formatShare(gross, capital) };
}

function tradingExcessEntryOf({ amount, days, requirement, basis }: TradingExcess): TradingExcessEntry {
  return { excess: formatMoney(amount), days: days ?? null, requirement: formatMoney(requirement), basis };
}

export function verdictOf(judgement: Judgement, yardstick: Yardstick): GroupVerdict {
  const { group, main, firm, overall, breach, tradingExcess, large, gross } = judgement;
  const { rules, capital } = yardstick;
  const net = netOf(group.tally);
  const onWholeGroup = tightestOf([main, ...firm.slice(0, 1)]) ?? main;
  const size = `${large ? 'Large: at or above' : 'Not large: below'} ${rules.largePct.value} % of capital, before exemptions`;
  const inTrading = 'Trading positions may exceed the limit while the banking book keeps to it';
  return {
    id: group.id,
    name: judgement.name,
    members: group.members.map((member) => member.id),
    gross: formatMoney(gross),
    net: formatMoney(net),
    limit: formatMoney(main.limit),
    status: breach ? 'breach' : large ? 'large' : 'below',
    gross_pct: formatShare(gross, capital),
    net_pct: formatShare(net, capital),
    headroom: formatRoom(breach ? 0n : roomOf(onWholeGroup)),
    excess: formatMoney(breach ? excessOf(breach) : 0n),
    steps: stepsOf(group.tally, rules.measure),
    limits: [...overall, ...firm].map((load) => limitUseOf(load)),
    protection: amountsUnder(group.tally, 'covered_by.').map(([type, amount]) => ({
      type,
      amount: formatMoney(amount),
    })),
    trading_excess: tradingExcess ? tradingExcessEntryOf(tradingExcess) : null,
    basis: [
      basisOf(rules.largePct, size, { gross: formatMoney(gross), capital: formatMoney(capital) }),
      main.basis,
      ...(tradingExcess ? [basisOf(rules.trading.bankingBook, inTrading)] : []),
      ...(breach && breach.type !== main.type ? [breach.basis] : []),
    ],
  };
}
