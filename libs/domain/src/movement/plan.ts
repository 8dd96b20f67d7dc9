import type { Exposure } from '../records/credit';
import { KINDS, type Book, type KindName } from '../records/kinds';
import type { CreditCause } from './shapes';

export type AnyRecord = { readonly id: string } & Readonly<Record<string, unknown>>;

/** One cause's part of the change in one record. */
export type Edit = { readonly kind: KindName; readonly id: string } & (
  { readonly becomes: AnyRecord | undefined } | { readonly fields: Readonly<Record<string, unknown>> }
);

/** The kinds that can move credit RWA, but for the institution and its permissions, which are the rules. */
export const PLANNED_KINDS = [
  'exposure',
  'holding',
  'counterparty',
  'rating',
  'protection',
  'fx_rate',
  'link',
  'fund_holding',
  'basket_name',
  'cover_asset',
  'capital_item',
  'figure',
] as const satisfies readonly KindName[];

type PlannedKind = (typeof PLANNED_KINDS)[number];

/** The first of these that changed says whether an item grew or shrank. */
const SIZE_FIELDS: readonly string[] = ['amount', 'undrawn', 'residual_value', 'share_pct'];
const FIELD_CAUSES: ReadonlyMap<string, CreditCause> = new Map([
  ...['days_past_due', 'past_due_amount', 'provision', 'unlikely_to_pay', 'insolvent'].map(
    (name) => [name, 'arrears'] as const,
  ),
  ...['grade', 'prime', 'well_capitalised'].map((name) => [name, 'ratings'] as const),
]);

const recordsOf = (book: Book, kind: KindName): readonly AnyRecord[] => book[kind] as readonly AnyRecord[];

/** An absent flag is a false one. */
const differs = (a: unknown, b: unknown): boolean => a !== b && (a ?? false) !== (b ?? false);

/** An item that has changed its borrower or its currency is an old one repaid and a new one made. */
function isSameDeal(before: AnyRecord, after: AnyRecord, ownCurrency: string): boolean {
  return (
    before['counterparty_id'] === after['counterparty_id'] &&
    (before['currency'] ?? ownCurrency) === (after['currency'] ?? ownCurrency)
  );
}

function growthOf(before: AnyRecord, after: AnyRecord): CreditCause {
  for (const name of SIZE_FIELDS) {
    const [was, is] = [before[name] ?? 0, after[name] ?? 0] as [bigint | number, bigint | number];
    if (was < is) return 'new_business';
    if (was > is) break;
  }
  return 'repayments';
}

function providersOf(book: Book): Set<string | undefined> {
  return new Set(book.protection.flatMap((each) => [each.provider_id, each.counter_guarantor_id]));
}

class Planner {
  readonly edits = new Map<CreditCause, Edit[]>();
  private readonly ownCurrency: string;
  /** Of the items that are in both books. */
  private readonly lasting = { borrowers: new Set<unknown>(), currencies: new Set<unknown>() };
  /** The records that come or go with a protection, and take their ratings along. */
  private readonly withProtection = { parties: new Set<unknown>(), protections: new Set<unknown>() };
  private readonly providers: ReadonlySet<string | undefined>;

  constructor(
    private readonly from: Book,
    private readonly to: Book,
  ) {
    this.ownCurrency = to.institution[0]?.currency ?? '';
    this.providers = new Set([...providersOf(from), ...providersOf(to)]);
    // Items come first, then parties and protections: what is found for each decides the cause for the next.
    const first: PlannedKind[] = ['exposure', 'holding', 'counterparty', 'protection'];
    for (const kind of new Set([...first, ...PLANNED_KINDS])) this.planKind(kind);
  }

  private planKind(kind: PlannedKind): void {
    const left = new Map(recordsOf(this.from, kind).map((record) => [record.id, record]));
    const names = Object.keys(KINDS[kind].fields);
    const isItem = kind === 'exposure' || kind === 'holding';
    for (const after of recordsOf(this.to, kind)) {
      const before = left.get(after.id);
      if (!before || (isItem && !isSameDeal(before, after, this.ownCurrency))) {
        this.add(isItem ? 'new_business' : this.causeOfWhole(kind, after, true), {
          kind,
          id: after.id,
          becomes: after,
        });
        continue;
      }
      left.delete(after.id);
      if (isItem) this.noteLasting(after);
      const changed = names.filter((name) => differs(before[name], after[name]));
      if (changed.length > 0) this.planFields(kind, before, after, changed);
    }
    for (const before of left.values()) {
      const cause = isItem ? 'repayments' : this.causeOfWhole(kind, before, false);
      this.add(cause, { kind, id: before.id, becomes: undefined });
    }
  }

  private noteLasting(item: AnyRecord): void {
    const { counterparty_id, issuer_id, currency } = item as Partial<Exposure>;
    this.lasting.borrowers.add(counterparty_id).add(issuer_id);
    this.lasting.currencies.add(currency);
  }

  private planFields(kind: PlannedKind, before: AnyRecord, after: AnyRecord, changed: readonly string[]): void {
    const byCause = new Map<CreditCause, Record<string, unknown>>();
    for (const name of changed) {
      const cause = this.causeOfField(kind, name, before, after);
      byCause.set(cause, { ...byCause.get(cause), [name]: after[name] });
    }
    for (const [cause, fields] of byCause) this.add(cause, { kind, id: after.id, fields });
  }

  private causeOfField(kind: PlannedKind, name: string, before: AnyRecord, after: AnyRecord): CreditCause {
    if (kind === 'protection') return 'protection';
    if (kind === 'rating') return 'ratings';
    if (kind === 'fx_rate') return 'exchange_rates';
    if ((kind === 'exposure' || kind === 'holding') && SIZE_FIELDS.includes(name)) return growthOf(before, after);
    return FIELD_CAUSES.get(name) ?? 'other_data';
  }

  /** For a record that is in only one of the books. */
  private causeOfWhole(kind: PlannedKind, record: AnyRecord, isNew: boolean): CreditCause {
    const { parties, protections } = this.withProtection;
    switch (kind) {
      case 'protection':
        protections.add(record.id);
        return 'protection';
      case 'counterparty':
        if (this.lasting.borrowers.has(record.id)) return 'other_data';
        // A state that neither borrows nor guarantees is in the book only to carry its country's rating.
        if (!this.providers.has(record.id)) return record['type'] === 'central_government' ? 'ratings' : 'other_data';
        parties.add(record.id);
        return 'protection';
      case 'rating':
      case 'fund_holding':
        if (parties.has(record['counterparty_id']) || protections.has(record['protection_id'])) return 'protection';
        return kind === 'rating' ? 'ratings' : 'other_data';
      case 'fx_rate':
        // A rate that no lasting item needs stays for as long as a protection may.
        return isNew || this.lasting.currencies.has(record.id) ? 'exchange_rates' : 'protection';
      default:
        return 'other_data';
    }
  }

  private add(cause: CreditCause, edit: Edit): void {
    const edits = this.edits.get(cause);
    if (edits) edits.push(edit);
    else this.edits.set(cause, [edit]);
  }
}

/** Gives every difference between the records of two books to exactly one cause. */
export function planEdits(from: Book, to: Book): ReadonlyMap<CreditCause, readonly Edit[]> {
  return new Planner(from, to).edits;
}

export function applyEdits(book: Book, edits: readonly Edit[]): Book {
  const edited = new Map<KindName, Map<string, AnyRecord>>();
  for (const edit of edits) {
    let records = edited.get(edit.kind);
    if (!records) edited.set(edit.kind, (records = new Map(recordsOf(book, edit.kind).map((each) => [each.id, each]))));
    if ('fields' in edit) records.set(edit.id, { ...records.get(edit.id), ...edit.fields, id: edit.id });
    else if (edit.becomes) records.set(edit.id, edit.becomes);
    else records.delete(edit.id);
  }
  return { ...book, ...Object.fromEntries([...edited].map(([kind, records]) => [kind, [...records.values()]])) };
}
