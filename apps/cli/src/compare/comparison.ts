import {
  absolute,
  byId,
  calculateWithWorkings,
  compareAmounts,
  formatMoney,
  money,
  type Book,
  type ExposureDetail,
  type IsoDate,
  type Money,
  type Result,
  type RuleSetId,
} from '@kapital/domain';
import { changeOf, type Change } from './changes';

export interface Side {
  readonly ruleSet?: RuleSetId;
  readonly date?: IsoDate;
}

export interface Mover extends Change {
  readonly id: string;
  readonly kind: ExposureDetail['kind'];
  readonly counterparty_id?: string;
  /** The class and weight of each part. */
  readonly weighted_before: string;
  readonly weighted_after: string;
}

interface Weighed extends Pick<ExposureDetail, 'id' | 'kind' | 'counterparty_id'> {
  readonly rwa: Money;
  readonly weighted: string;
}

/** A date alone picks its own rule set, even in a book that names one. */
export function bookAt(book: Book, { ruleSet, date }: Side): Book {
  const institution = book.institution.map((record) => ({
    ...record,
    reporting_date: date ?? record.reporting_date,
    rule_set: ruleSet ?? (date ? undefined : record.rule_set),
  }));
  return { ...book, institution };
}

/** Keeps a few words for each exposure, and lets its basis go. */
function weigh(book: Book): { readonly result: Result; readonly items: Map<string, Weighed> } {
  const items = new Map<string, Weighed>();
  const { result } = calculateWithWorkings(book, {
    detail: true,
    onObligor: ({ assessment }) => {
      for (const { id, kind, counterparty_id, rwa, parts } of assessment.details) {
        const words = parts.map(
          (part) => `${part.class} ${part.weight_pct} %${Number(part.ccf_pct) === 100 ? '' : ` × ${part.ccf_pct} %`}`,
        );
        items.set(`${kind} ${id}`, {
          id,
          kind,
          counterparty_id,
          rwa: money(rwa),
          weighted: [...new Set(words)].join(', '),
        });
      }
    },
  });
  return { result, items };
}

/** Both results, and the `top` exposures whose RWA moves most, up or down. */
export function compareBooks(from: Book, to: Book, top: number): { before: Result; after: Result; movers: Mover[] } {
  const [old, fresh] = [weigh(from), weigh(to)];
  const moves: { id: string; size: Money; item: Weighed; before?: Weighed; after?: Weighed }[] = [];
  const note = (item: Weighed, before?: Weighed, after?: Weighed): void => {
    const size = absolute((after?.rwa ?? 0n) - (before?.rwa ?? 0n));
    if (size > 0n) moves.push({ id: item.id, size, item, before, after });
  };
  for (const [key, item] of old.items) note(item, item, fresh.items.get(key));
  for (const [key, item] of fresh.items) if (!old.items.has(key)) note(item, undefined, item);
  const movers = moves
    .sort((a, b) => compareAmounts(b.size, a.size) || byId(a, b))
    .slice(0, top)
    .map(({ item: { id, kind, counterparty_id }, before, after }) => ({
      id,
      kind,
      counterparty_id,
      ...changeOf(formatMoney(before?.rwa ?? 0n), formatMoney(after?.rwa ?? 0n)),
      weighted_before: before?.weighted ?? '',
      weighted_after: after?.weighted ?? '',
    }));
  return { before: old.result, after: fresh.result, movers };
}
