import { convert } from '../../book/context';
import type { ItemWorking, OffBalanceRisk } from '../../credit';
import { isFinancing } from '../../credit/value/item';
import { weekdaysBetween } from '../../deadlines/weekdays';
import type { Exposure } from '../../records/credit';
import { atLeastZero, lesser, plus, sumOf, type Money } from '../../values/money';
import type { Instrument } from '../amounts';
import type { MeasureLaw } from './ledger';

/** The drawn or the undrawn side of an item. */
export interface Leg {
  readonly instrument: Instrument;
  /** Net of `provision` and `deducted`. What is left out of the exposure later is taken off here. */
  amount: Money;
  readonly provision: Money;
  readonly deducted: Money;
  /** Undefined on balance. */
  readonly risk: OffBalanceRisk | undefined;
}

/** Undefined for a thing that the institution owns and nobody owes. */
const INSTRUMENT_OF: Readonly<Record<Exposure['type'], Instrument | undefined>> = {
  loan: 'debt',
  deposit: 'debt',
  lease: 'debt',
  bond: 'debt',
  covered_bond: 'debt',
  fund_unit: 'equity',
  cash: undefined,
  cash_in_transit: 'debt',
  gold: undefined,
  fixed_asset: undefined,
  other_asset: 'debt',
  commitment: 'commitment',
  financial_guarantee: 'guarantee',
  performance_guarantee: 'other_commitment',
  trade_letter_of_credit: 'other_commitment',
  letter_of_credit: 'other_commitment',
  derivative: 'derivative',
  cash_in_collection: 'debt',
  reverse_repo: 'debt',
  repo: 'debt',
  securities_lent: 'debt',
  margin_loan: 'debt',
  forward_purchase: 'other_commitment',
  credit_protection_sold: 'guarantee',
};

/** A deal struck with the counterparty, as against something that it has issued or borrowed. */
export function isTrade(exposure: Exposure): boolean {
  return exposure.type === 'derivative' || isFinancing(exposure);
}

/** A provision goes to the amount first, and only then to what is undrawn. */
function provisionOnAmount({ provision }: ItemWorking, exposure: Exposure, { context }: MeasureLaw): Money {
  if (provision === 0n || !exposure.undrawn) return provision;
  return lesser(provision, convert(atLeastZero(exposure.amount), exposure.currency, context) ?? 0n);
}

function exposureLegs(item: ItemWorking, exposure: Exposure, law: MeasureLaw): Leg[] {
  const instrument = INSTRUMENT_OF[exposure.type];
  if (instrument === undefined) return [];
  const provision = provisionOnAmount(item, exposure, law);
  const undrawnProvision = item.provision - provision;
  const nominal = item.offBalance - item.undrawn;
  const risk = nominal > 0n ? item.offBalanceRisk : undefined;
  const first: Leg = { instrument, amount: plus(item.drawn, nominal), provision, deducted: 0n, risk };
  const { undrawn: amount, undrawnRisk } = item;
  if (amount <= 0n && undrawnProvision <= 0n) return [first];
  return [first, { instrument: 'commitment', amount, provision: undrawnProvision, deducted: 0n, risk: undrawnRisk }];
}

export function legsOf(item: ItemWorking, law: MeasureLaw): Leg[] {
  if (item.exposure) return exposureLegs(item, item.exposure, law);
  if (!item.holding) return [];
  const { holding, parts } = item.holding;
  const leftOut = holding.instrument !== 'subordinated' || law.rules.deducted.value.fromTier2;
  const deducted = sumOf(parts, (part) => (leftOut && part.deducted ? part.amount : 0n));
  const amount = sumOf(parts, (part) => part.amount) - deducted;
  const instrument = holding.instrument === 'equity' ? 'equity' : 'debt';
  return [{ instrument, amount, provision: 0n, deducted, risk: undefined }];
}

/** Whether the item is still within the days of ordinary settlement. */
export function isSettling(exposure: Exposure, owedByInstitution: boolean, { rules, context }: MeasureLaw): boolean {
  const { settlement, start_date: start } = exposure;
  if (settlement === undefined || start === undefined) return false;
  if (settlement === 'intraday' && !owedByInstitution) return false;
  return weekdaysBetween(start, context.reportingDate) <= rules.settlementDays.value[settlement];
}
