import { isOwnAsset, type ItemWorking, type Obligor, type Surroundings } from '../../credit';
import { protection } from '../../records/credit-protections';
import { lesser, percentOf, plus, sumOf, type Money, type Percent } from '../../values/money';
import { INSTRUMENTS, namesUnder, post } from '../amounts';
import type { Position } from '../shapes';
import {
  declaredExemption,
  itemExemption,
  larger,
  lowRiskExemption,
  partyExemption,
  type Exemption,
} from './exemptions';
import { Ledger, type Account, type MeasureLaw } from './ledger';
import { isSettling, legsOf, type Leg } from './legs';
import { reliefsOf, type Relief } from './reliefs';
import { chargePctOf, netTradingPositions, type Item } from './trading-book';
import { hasNamesBehind, lookedThrough, namesBehind } from './underlying';
import { postUnusedFields } from './unused-fields';

const DIRECT = namesUnder('direct', INSTRUMENTS);
const INDIRECT = namesUnder('indirect', INSTRUMENTS);
const MOVED = namesUnder('moved', INSTRUMENTS);
const COVERED_BY = namesUnder('covered_by', protection.fields.type.values);
const NO_RELIEFS: readonly Relief[] = [];

/** Posts what is exempt of an amount that stays with a party, and notes the charge on the rest. */
function keep(
  account: Account,
  amount: Money,
  exemption: Exemption | undefined,
  item: Item,
  weightPct: Percent,
  law: MeasureLaw,
): void {
  const exempt = exemption ? percentOf(amount, exemption.sharePct) : 0n;
  if (exemption) post(account.tally, `exempt.${exemption.name}`, exempt);
  if (item.working.trading) post(account.tally, `trading.at.${chargePctOf(item, weightPct, law)}`, amount - exempt);
}

function relieve(relief: Relief, amount: Money, leg: Leg, item: Item, ledger: Ledger, law: MeasureLaw): void {
  const { cover } = relief;
  relief.left -= amount;
  if (cover.kind === 'property') ledger.use(cover.protection, amount);
  else post(ledger.own.tally, COVERED_BY[cover.protection.type], amount);
  if ('reduces' in relief) return post(ledger.own.tally, relief.reduces, amount);
  const provider = ledger.account(relief.movesTo.id);
  post(ledger.own.tally, MOVED[leg.instrument], amount);
  post(provider.tally, INDIRECT[leg.instrument], amount);
  if (ledger.inOwnGroup(provider.party.id)) post(provider.tally, 'within_group', amount);
  else if (item.working.trading) post(provider.tally, 'trading.gross', amount);
  const exemption = larger(relief.exemption, lowRiskExemption(item.working, leg, provider.party, law));
  keep(provider, amount, exemption, item, cover.providerWeightPct, law);
}

function postNamesBehind(item: Item, ledger: Ledger, law: MeasureLaw): void {
  const names = namesBehind(item, law);
  for (const { partyId, amount, weightPct } of names) {
    const account = ledger.account(partyId);
    post(account.tally, 'underlying', amount);
    if (item.working.trading) post(account.tally, 'trading.gross', amount);
    const exemption = weightPct === undefined ? undefined : partyExemption(account.party, weightPct, law);
    keep(account, amount, exemption, item, weightPct ?? item.working.weightPct, law);
  }
  const leftOut = lookedThrough(item, names);
  const [leg] = item.legs;
  if (leg) leg.amount -= leftOut;
  post(ledger.own.tally, 'left_out.looked_through', leftOut);
}

/** An item that is wholly exempt needs no protection. Of any other, the exempt share is taken of the unprotected part. */
function postItem(item: Item, ledger: Ledger, law: MeasureLaw): void {
  const { working, record } = item;
  const { own } = ledger;
  if (hasNamesBehind(working)) postNamesBehind(item, ledger, law);
  const ofItem = itemExemption(working, own.party, law);
  const reliefs = working.covers.length > 0 ? reliefsOf(working, ledger, law) : NO_RELIEFS;
  for (const leg of item.legs) {
    const original = plus(plus(leg.amount, leg.provision), leg.deducted);
    post(own.tally, DIRECT[leg.instrument], original);
    post(own.tally, 'provisions', leg.provision);
    post(own.tally, 'deducted', leg.deducted);
    if (working.defaulted) post(own.tally, 'defaulted', original);
    if (working.trading) post(own.tally, 'trading.gross', leg.amount);
    const declared = declaredExemption(record.limit_exemption, leg, own.party, law);
    const exemption = larger(larger(ofItem, declared), lowRiskExemption(working, leg, own.party, law));
    let rest = leg.amount;
    for (const relief of exemption?.sharePct === 100 ? NO_RELIEFS : reliefs) {
      const taken = lesser(rest, relief.left);
      if (taken > 0n) relieve(relief, taken, leg, item, ledger, law);
      rest -= taken;
    }
    keep(own, rest, exemption, item, working.weightPct, law);
  }
  postUnusedFields(item, own, law);
}

/**
 * The most that an obligor's items can add to any group's gross amount, provided that they add to no other party's.
 * Undefined where they may: through a provider of protection or a name behind an item. Holdings and the trading book,
 * whose amounts follow rules of their own, are not bounded either.
 */
export function ownSizeAtMost(workings: readonly ItemWorking[]): Money | undefined {
  let size = 0n;
  for (const working of workings) {
    if (!working.exposure || working.trading || hasNamesBehind(working)) return undefined;
    for (const { kind } of working.covers) if (kind !== 'property' && kind !== 'cash') return undefined;
    size = plus(size, plus(working.drawn, working.offBalance));
  }
  return size;
}

export function measurePositions(
  { party }: Obligor,
  workings: readonly ItemWorking[],
  surroundings: Surroundings,
  law: MeasureLaw,
): Position[] {
  if (isOwnAsset(party.id)) return [];
  const ledger = new Ledger(party, surroundings);
  const trading: Item[] = [];
  for (const working of workings) {
    const record = working.exposure ?? working.holding?.holding;
    if (!record) continue;
    const item = { working, record, legs: legsOf(working, law) };
    if (working.exposure && isSettling(working.exposure, party.record?.type === 'institution', law))
      post(
        ledger.own.tally,
        'left_out.settlement',
        sumOf(item.legs, (leg) => leg.amount),
      );
    else if (working.trading) trading.push(item);
    else postItem(item, ledger, law);
  }
  if (trading.length > 0) netTradingPositions(trading, ledger.own.tally, law);
  for (const item of trading) postItem(item, ledger, law);
  return ledger.positions();
}
