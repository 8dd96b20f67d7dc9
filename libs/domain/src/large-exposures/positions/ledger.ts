import type { Context } from '../../book/context';
import type { Party, Surroundings } from '../../credit';
import type { Countries } from '../../credit/countries';
import type { Protection } from '../../records/credit';
import type { Money } from '../../values/money';
import { compareIds } from '../../values/order';
import { inOrder } from '../../values/short-list';
import type { Tally } from '../../values/tally';
import { netOf, partyGrossOf, post, tradingNetOf } from '../amounts';
import type { MeasureRules, SpecificRiskRules } from '../rules';
import type { Position } from '../shapes';

/** The one client that stands for every name that is not known. */
export const UNKNOWN_CLIENT = '(unknown client)';

export interface MeasureLaw {
  readonly context: Context;
  readonly rules: MeasureRules;
  readonly specificRisk: SpecificRiskRules;
  readonly countries: Countries;
}

export interface Account {
  readonly party: Party;
  readonly tally: Tally;
}

/** The accounts that one obligor's items are posted to: its own, and those of the parties behind them. */
export class Ledger {
  readonly own: Account;
  private others: Map<string, Account> | undefined;
  private used: Map<Protection, Money> | undefined;

  constructor(
    obligor: Party,
    private readonly surroundings: Surroundings,
  ) {
    this.own = { party: obligor, tally: {} };
  }

  party(id: string): Party {
    return id === this.own.party.id ? this.own.party : this.surroundings.directory.party(id);
  }

  account(id: string): Account {
    if (id === this.own.party.id) return this.own;
    let account = (this.others ??= new Map()).get(id);
    if (!account) this.others.set(id, (account = { party: this.party(id), tally: {} }));
    return account;
  }

  /** What earlier items have taken of a property that they share. */
  usedOf(property: Protection): Money {
    return this.used?.get(property) ?? 0n;
  }

  use(property: Protection, amount: Money): void {
    if (property.exposure_id === undefined) (this.used ??= new Map()).set(property, this.usedOf(property) + amount);
  }

  inOwnGroup(id: string): boolean {
    return this.surroundings.groupOf(id) === this.surroundings.groupOf(this.own.party.id);
  }

  positions(): Position[] {
    const accounts = this.others ? inOrder([this.own, ...this.others.values()], byParty) : [this.own];
    return accounts.map(close).filter(({ tally }) => Object.keys(tally).length > 0);
  }
}

function byParty(a: Account, b: Account): number {
  return compareIds(a.party.id, b.party.id);
}

/** A group's tally no longer shows who owes what, so the sums that turn on the sort of party are taken here. */
function close({ party: { id, record }, tally }: Account): Position {
  if (record?.type === 'institution') {
    post(tally, 'institution', netOf(tally));
    post(tally, 'trading.institution', tradingNetOf(tally));
  }
  if (record?.gsii) post(tally, 'gsii', partyGrossOf(tally));
  if (record?.shadow_bank) post(tally, 'shadow_bank', partyGrossOf(tally));
  return { partyId: id, tally };
}
