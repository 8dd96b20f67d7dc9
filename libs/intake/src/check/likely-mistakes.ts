import { fold, nearestName, quoted } from '@kapital/contracts';
import { formatMoney, KIND_NAMES, KINDS, regimeOf, type Book, type Institution, type KindName } from '@kapital/domain';
import type { Place } from '../findings';
import { knownFigures } from '../names/figures';
import type { Reading } from '../reading';

/** A valid record that is probably not what was meant. */
export interface Warning extends Place {
  readonly code: string;
  readonly id: string;
  readonly cause: string;
}

type Suspicion = readonly [code: string, kind: KindName, id: string, field: string, cause: string];
type AnyRecord = Readonly<Record<string, unknown>> & { readonly id: string };

const recordsOf = (book: Book, kind: KindName): readonly AnyRecord[] => book[kind];
/** Spreadsheets drop leading zeros, and people change case. */
const looseId = (id: string): string => fold(id).replace(/^0+/, '');

function* danglingIds(book: Book): Generator<Suspicion> {
  const known = new Map<KindName, { readonly exact: Set<string>; loose?: Map<string, string> }>();
  for (const kind of KIND_NAMES) {
    for (const [field, { refers }] of Object.entries(KINDS[kind].fields)) {
      if (!refers) continue;
      const ids = known.get(refers) ?? { exact: new Set(book[refers].map(({ id }) => id)) };
      known.set(refers, ids);
      for (const record of recordsOf(book, kind)) {
        const target = record[field];
        if (typeof target !== 'string' || ids.exact.has(target)) continue;
        ids.loose ??= new Map([...ids.exact].map((id) => [looseId(id), id]));
        const alike = ids.loose.get(looseId(target));
        const advice = alike === undefined ? 'add it, or correct the id' : `did you mean ${quoted(alike)}?`;
        yield ['dangling_id', kind, record.id, field, `${KINDS[refers].file} has no ${quoted(target)}; ${advice}`];
      }
    }
  }
}

function* unknownFigures(book: Book): Generator<Suspicion> {
  const known = knownFigures();
  for (const { id } of book.figure.filter((figure) => !known.has(figure.id))) {
    const nearest = nearestName(id, [...known.keys()]);
    yield [
      'unknown_figure',
      'figure',
      id,
      'id',
      `no rule reads ${quoted(id)}${nearest ? `; did you mean ${nearest}?` : ''}`,
    ];
  }
}

function* missingRates(book: Book, { currency: own }: Institution): Generator<Suspicion> {
  const settled = new Set([own, ...book.fx_rate.map(({ id }) => id)]);
  for (const kind of KIND_NAMES) {
    if (!Object.values(KINDS[kind].fields).some(({ type }) => type === 'money')) continue;
    for (const { id, currency } of recordsOf(book, kind)) {
      if (typeof currency !== 'string' || settled.has(currency)) continue;
      settled.add(currency);
      yield [
        'missing_rate',
        kind,
        id,
        'currency',
        `fx_rates has no rate for ${currency}, so no amount in it can be valued`,
      ];
    }
  }
}

function* oddDates(book: Book, { reporting_date: today }: Institution): Generator<Suspicion> {
  for (const kind of KIND_NAMES) {
    for (const record of recordsOf(book, kind)) {
      const start = (record['start_date'] ?? record['issue_date']) as string | undefined;
      const end = record['maturity_date'] as string | undefined;
      if (start && end && end < start)
        yield ['dates_reversed', kind, record.id, 'maturity_date', `${end} is before its start, ${start}`];
    }
  }
  for (const { id, maturity_date: end, days_past_due, amount } of book.exposure) {
    if (end && end < today && amount > 0n && !days_past_due) {
      yield ['matured', 'exposure', id, 'maturity_date', `it matured on ${end}, but is neither repaid nor past due`];
    }
  }
  for (const { id, maturity_date: end } of book.protection) {
    if (end && end < today)
      yield ['matured', 'protection', id, 'maturity_date', `it ended on ${end}, so it protects nothing`];
  }
}

function* oddAmounts(book: Book): Generator<Suspicion> {
  for (const { id, amount, undrawn = 0n, provision = 0n, past_due_amount = 0n, days_past_due } of book.exposure) {
    const suspect = (code: string, field: string, cause: string): Suspicion => [code, 'exposure', id, field, cause];
    if (amount < 0n)
      yield suspect('negative_amount', 'amount', `${formatMoney(amount)} is negative, and counts as zero`);
    if (provision > 0n && provision > amount + undrawn) {
      yield suspect(
        'provision_above_amount',
        'provision',
        `the provision of ${formatMoney(provision)} is above the amount of ${formatMoney(amount + undrawn)}`,
      );
    }
    if (past_due_amount > 0n && past_due_amount > amount)
      yield suspect('arrears_above_amount', 'past_due_amount', 'more is in arrears than is owed');
    if (past_due_amount > 0n && !days_past_due)
      yield suspect('arrears_without_days', 'days_past_due', 'an amount is in arrears, but for no days');
  }
  const shares = book.holding.filter(({ share_pct }) => share_pct);
  if (shares[0] && shares.length > 1 && shares.every(({ share_pct = 0 }) => share_pct <= 1)) {
    yield [
      'fraction_for_percent',
      'holding',
      shares[0].id,
      'share_pct',
      'no share is above 1 %; write a quarter as 25, not 0.25',
    ];
  }
}

function* idleProtections(book: Book): Generator<Suspicion> {
  const borrowerOf = new Map(book.exposure.map(({ id, counterparty_id }) => [id, counterparty_id]));
  const borrowers = new Set(borrowerOf.values());
  for (const { id, type, exposure_id, counterparty_id, provider_id, value, prior_charges = 0n } of book.protection) {
    const suspect = (field: string, cause: string): Suspicion => ['idle_protection', 'protection', id, field, cause];
    if (counterparty_id !== undefined && !borrowers.has(counterparty_id)) {
      yield suspect('counterparty_id', `${quoted(counterparty_id)} has no exposure, so this protects nothing`);
    }
    if (provider_id === undefined && ['guarantee', 'credit_derivative', 'life_policy'].includes(type)) {
      yield suspect('provider_id', `a ${type} with no provider is not recognised`);
    }
    if (provider_id !== undefined && provider_id === (counterparty_id ?? borrowerOf.get(exposure_id ?? ''))) {
      yield suspect('provider_id', 'the provider is the borrower itself');
    }
    if (prior_charges >= value) yield suspect('value', 'no value is left for the institution');
  }
}

function* suspicionsOf(book: Book): Generator<Suspicion> {
  const [institution] = book.institution;
  if (institution && !regimeOf(institution)) {
    yield [
      'no_rule_set',
      'institution',
      institution.id,
      'reporting_date',
      `no rule set covers a ${institution.type} on this date`,
    ];
  }
  yield* danglingIds(book);
  if (institution) yield* missingRates(book, institution);
  if (institution) yield* oddDates(book, institution);
  yield* unknownFigures(book);
  yield* oddAmounts(book);
  yield* idleProtections(book);
  for (const { id, from_id, to_id } of book.link) {
    if (from_id === to_id) yield ['link_to_itself', 'link', id, 'to_id', 'it links a counterparty to itself'];
  }
}

/** Looks across a book's records, without computing it. */
export function likelyMistakes({ book, placeOf }: Reading): Warning[] {
  return Array.from(suspicionsOf(book), ([code, kind, id, column, cause]) => {
    return { code, id, ...(placeOf(kind, id) ?? { file: KINDS[kind].file }), column, cause };
  });
}
