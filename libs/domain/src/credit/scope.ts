import { fromEuros, type Context } from '../book/context';
import type { Notice } from '../findings/notice';
import type { Rating } from '../records/credit';
import { addMonths, type IsoDate } from '../values/calendar';
import type { Money, Percent } from '../values/money';
import type { Tally } from '../values/tally';
import { countriesOn, type Countries } from './countries';
import type { Directory, Party } from './directory';
import type { CreditRules } from './rules';

/** The rules of one context, with what follows from them and its date worked out once. */
export interface Law {
  readonly context: Context;
  readonly rules: CreditRules;
  readonly countries: Countries;
  /** The reporting date plus so many calendar months. */
  inMonths(months: number): IsoDate;
  /** A threshold in the institution's currency. Without a rate it is taken at par, and `summarise` reports a gap. */
  euros(amount: Money): Money;
  /** Each country's weight, by its list of ratings. */
  readonly sovereignWeights: WeakMap<readonly Rating[], Percent>;
}

/** What the assessment of one obligor reads, and what it gathers beside the figures. */
export interface Scope {
  readonly law: Law;
  readonly directory: Directory;
  groupOf(partyId: string): string;
  readonly notices: Notice[];
  readonly measures: Tally;
}

function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

export function lawOf(context: Context, rules: CreditRules): Law {
  return {
    context,
    rules,
    countries: countriesOn(context.lawDate),
    inMonths: memoised((months) => addMonths(context.reportingDate, months)),
    euros: memoised((amount) => fromEuros(amount, context) ?? amount),
    sovereignWeights: new WeakMap(),
  };
}

export function scopeOf(law: Law, directory: Directory, groupOf: Scope['groupOf'] = (id) => id): Scope {
  return { law, directory, groupOf, notices: [], measures: {} };
}

/**
 * Works something out once for each list of records, such as a fund's holdings, however many items ask for it. Each of
 * them is told the same notices, so that nothing depends on which came first.
 */
export function oncePerList<Key extends object, Value>(): (
  list: Key,
  scope: Scope,
  compute: (scope: Scope) => Value,
) => Value {
  const known = new WeakMap<Key, { readonly law: Law; readonly value: Value; readonly notices: readonly Notice[] }>();
  return (list, scope, compute) => {
    let entry = known.get(list);
    if (entry?.law !== scope.law) {
      const apart = scopeOf(scope.law, scope.directory, scope.groupOf);
      known.set(list, (entry = { law: scope.law, value: compute(apart), notices: apart.notices }));
    }
    for (const notice of entry.notices) scope.notices.push(notice);
    return entry.value;
  };
}

export function note(scope: Scope, code: string, subject: string, message: string): void {
  scope.notices.push({ code, subject, message });
}

export function noteGap(scope: Scope, code: string, subject: string, message: string): void {
  scope.notices.push({ code, subject, message, gap: true });
}

/** A party that a record names in `field`. One that the book does not know is a gap. */
export function namedParty(id: string, field: string, recordId: string, scope: Scope): Party {
  const party = scope.directory.party(id);
  if (!party.record)
    noteGap(
      scope,
      'unknown_party',
      recordId,
      `${recordId} names ${id} as its ${field}, but the book has no such counterparty, so the least favourable treatment applies. Add it to counterparties.`,
    );
  return party;
}
