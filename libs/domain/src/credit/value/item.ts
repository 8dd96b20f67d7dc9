import { convert } from '../../book/context';
import type { Basis } from '../../law/citation';
import type { Counterparty, Exposure, Rating } from '../../records/credit';
import { lesser, plus, showMoney, type Money, type Percent } from '../../values/money';
import type { Party } from '../directory';
import type { Part } from '../parts';
import type { Conversion } from '../rules';
import { note, noteGap, type Scope } from '../scope';
import type { Term } from '../terms';
import { NONE, type Claim, type RatedIssue, type Weight } from '../weights/weight';
import type { Cover, ExposureClass, ItemWorking, OffBalanceRisk, UnderlyingName } from '../workings';

type Nature =
  'own_asset' | 'loan' | 'security' | 'commitment' | 'contingent' | 'derivative' | 'cash_lent' | 'securities_lent';

const NATURES: Readonly<Record<Exposure['type'], Nature>> = {
  loan: 'loan',
  deposit: 'loan',
  lease: 'loan',
  bond: 'security',
  covered_bond: 'security',
  fund_unit: 'security',
  cash: 'own_asset',
  cash_in_transit: 'own_asset',
  cash_in_collection: 'own_asset',
  gold: 'own_asset',
  fixed_asset: 'own_asset',
  other_asset: 'own_asset',
  commitment: 'commitment',
  financial_guarantee: 'contingent',
  performance_guarantee: 'contingent',
  trade_letter_of_credit: 'contingent',
  letter_of_credit: 'contingent',
  forward_purchase: 'contingent',
  credit_protection_sold: 'contingent',
  derivative: 'derivative',
  reverse_repo: 'cash_lent',
  margin_loan: 'cash_lent',
  repo: 'securities_lent',
  securities_lent: 'securities_lent',
};

/** An `other_asset` with a counterparty is a claim on it, like a loan. */
export function natureOf({ type, counterparty_id }: Exposure): Nature {
  return type === 'other_asset' && counterparty_id !== undefined ? 'loan' : NATURES[type];
}

/** A repo, a loan of securities or a margin loan. */
export function isFinancing({ type }: Exposure): boolean {
  const nature = NATURES[type];
  return nature === 'cash_lent' || nature === 'securities_lent';
}

/** A commitment or a contingent item, whose `amount` is a nominal. */
export function isOffBalance({ type }: Exposure): boolean {
  return NATURES[type] === 'commitment' || NATURES[type] === 'contingent';
}

export function isOnBalance(nature: Nature): boolean {
  return nature === 'loan' || nature === 'security' || nature === 'cash_lent' || nature === 'own_asset';
}

const COMPANIES: readonly Counterparty['type'][] = ['corporate', 'financial_institution', 'insurer'];

/** Whether the party and the type of the exposure allow the retail class. */
export function couldBeRetail({ record }: Party, nature: Nature): boolean {
  if (nature === 'security' || nature === 'own_asset' || !record) return false;
  return record.type === 'individual' || (record.sme === true && COMPANIES.includes(record.type) && !record.treated_as);
}

const UNWEIGHED: Weight = { class: 'other', pct: 0, source: { act: 'internal-policy', article: '' }, reason: '' };

/**
 * One exposure on its way through the assessment. It serves as the claim that is weighed and as the working that is
 * handed on, so that a large book allocates one object for all three.
 */
export class Item implements Claim, ItemWorking {
  readonly holding = undefined;
  readonly fundedAlike = true;
  readonly term: Term;
  readonly nature: Nature;
  readonly currency: string;
  readonly subordinated: boolean;
  readonly ratings: readonly Rating[];
  readonly trading: boolean;
  otherIssues: readonly RatedIssue[] = NONE;

  /** `amount` before provisions, and the same where it is on balance. */
  gross: Money = 0n;
  grossDrawn: Money = 0n;
  overdue: Money = 0n;
  provision: Money = 0n;
  drawn: Money = 0n;
  offBalance: Money = 0n;
  undrawn: Money = 0n;
  /** The conversions of an off-balance `amount` and of `undrawn`. */
  conversion: Conversion | undefined = undefined;
  undrawnConversion: Conversion | undefined = undefined;
  /** How a derivative or a security lent came by its value. */
  valuation: (() => Basis) | undefined = undefined;

  readonly couldBeRetail: boolean;
  retail = false;
  defaulted = false;
  intragroup = false;
  /** No earlier class has claimed it, so property can secure it. */
  mortgageable = false;
  weight: Weight = UNWEIGHED;
  covers: readonly Cover[] = NONE;
  underlying: readonly UnderlyingName[] = NONE;
  parts: readonly Part[] = NONE;

  constructor(
    readonly exposure: Exposure,
    readonly party: Party,
    { law, directory }: Scope,
  ) {
    const { institution } = law.context;
    this.term = exposure;
    this.nature = natureOf(exposure);
    this.currency = exposure.currency ?? institution.currency;
    this.subordinated = exposure.subordinated === true;
    this.ratings = directory.ratingsOfExposure(exposure);
    this.trading =
      exposure.book === 'trading' && institution.trading_book === true && law.rules.tradingBook !== undefined;
    this.couldBeRetail = couldBeRetail(party, this.nature);
  }

  /** What protection is measured against: off-balance amounts count in full. */
  get total(): Money {
    return plus(this.drawn, this.offBalance);
  }

  /** The trading book carries no credit requirement but for its counterparty risk. */
  get isWeighted(): boolean {
    return !this.trading || this.nature === 'derivative' || isFinancing(this.exposure);
  }

  get class(): ExposureClass {
    return this.weight.class;
  }

  get weightPct(): Percent {
    return this.weight.pct;
  }

  get offBalanceRisk(): OffBalanceRisk | undefined {
    return (this.conversion ?? this.undrawnConversion)?.risk;
  }

  get ccfPct(): Percent {
    return (this.conversion ?? this.undrawnConversion)?.value ?? 100;
  }

  get undrawnRisk(): OffBalanceRisk | undefined {
    return this.undrawnConversion?.risk;
  }
}

/** An amount of an item whose currency is known to have a rate. */
export function inOwnCurrency(amount: Money | undefined, { exposure }: Item, { law }: Scope): Money {
  return amount ? (convert(amount, exposure.currency, law.context) ?? 0n) : 0n;
}

function balanceOf(field: 'amount' | 'undrawn', item: Item, scope: Scope): Money {
  const { exposure } = item;
  const amount = exposure[field];
  if (amount === undefined || amount >= 0n) return inOwnCurrency(amount, item, scope);
  // A notional is signed by the direction of the trade, and a short is still a counterparty risk.
  if (item.nature === 'derivative') return inOwnCurrency(-amount, item, scope);
  note(
    scope,
    'negative_balance',
    exposure.id,
    `${exposure.id} has a negative ${field} of ${showMoney(amount)}. It counts as zero and offsets nothing.`,
  );
  return 0n;
}

/** A provision reduces the amount first, and then what is undrawn. A derivative is valued afterwards, with its netting set. */
function measure(item: Item, scope: Scope): void {
  const { exposure, nature } = item;
  const { conversion } = scope.law.rules;
  let amount = (item.gross = balanceOf('amount', item, scope));
  let undrawn = balanceOf('undrawn', item, scope);
  if (exposure.provision && nature !== 'derivative') {
    const provision = inOwnCurrency(exposure.provision, item, scope);
    if (provision > amount + undrawn)
      note(
        scope,
        'excess_provision',
        exposure.id,
        `The provision of ${exposure.id} is more than the exposure. The excess offsets nothing.`,
      );
    item.provision = lesser(provision, amount + undrawn);
    undrawn -= item.provision - lesser(provision, amount);
    amount -= lesser(provision, amount);
  }
  if (exposure.days_past_due)
    item.overdue =
      exposure.past_due_amount === undefined ? item.gross : inOwnCurrency(exposure.past_due_amount, item, scope);
  if (isOnBalance(nature)) item.grossDrawn = item.gross;
  const stated = exposure.risk_category && conversion.stated[exposure.risk_category];
  if (nature === 'commitment' || nature === 'contingent') {
    item.conversion =
      stated ?? (nature === 'commitment' ? conversion.commitment(exposure) : conversion.contingent(exposure));
    item.offBalance = amount;
  } else item.drawn = amount;
  if (exposure.undrawn && exposure.undrawn > 0n) {
    item.undrawnConversion = (nature === 'contingent' ? undefined : stated) ?? conversion.commitment(exposure);
    item.undrawn = undrawn;
    item.offBalance += undrawn;
  }
}

/** Undefined, with a gap, for want of an exchange rate. */
export function itemOf(exposure: Exposure, party: Party, scope: Scope): Item | undefined {
  const { id, currency, amount } = exposure;
  if (convert(0n, currency, scope.law.context) === undefined) {
    noteGap(
      scope,
      'unvalued_exposure',
      id,
      `${id} (${currency} ${showMoney(amount)}) is in no figure, because there is no rate for ${currency}. Add one to fx_rates.`,
    );
    return undefined;
  }
  const item = new Item(exposure, party, scope);
  measure(item, scope);
  return item;
}
