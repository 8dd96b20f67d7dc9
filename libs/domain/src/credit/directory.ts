import type { HoldingTreatment } from '../own-funds/shapes';
import type {
  BasketName,
  Counterparty,
  CoverAsset,
  Exposure,
  FundHolding,
  Protection,
  Rating,
} from '../records/credit';
import type { Book } from '../records/kinds';
import { IdMap, indexBy } from '../values/id-map';
import { byId, groupBy } from '../values/order';

/** A party as anyone's assessment sees it. `record` is undefined when the book does not know the id. */
export interface Party {
  readonly id: string;
  readonly record: Counterparty | undefined;
  readonly ratings: readonly Rating[];
}

/** The unit of credit work: one party and everything that hangs on it. */
export interface Obligor {
  readonly party: Party;
  readonly exposures: readonly Exposure[];
  readonly sharedProtections: readonly Protection[];
  readonly holdings: readonly HoldingTreatment[];
}

/** Look-ups over a book, or over any part of it that holds some obligors and all that they refer to. */
export interface Directory {
  /** Those that owe anything. */
  obligors(): readonly Obligor[];
  obligor(id: string): Obligor;
  party(id: string): Party;
  /** The ratings of a country's central governments. */
  sovereignRatings(country: string): readonly Rating[];
  protectionsOf(exposure: Exposure): readonly Protection[];
  ratingsOfExposure(exposure: Exposure): readonly Rating[];
  ratingsOfProtection(protection: Protection): readonly Rating[];
  fundHoldings(fundId: string): readonly FundHolding[];
  basketOf(exposure: Exposure): readonly BasketName[];
  coverPoolOf(exposure: Exposure): readonly CoverAsset[];
}

/** Ids hold no control characters, so this marks an obligor that no counterparty can be. */
const OWN_ASSET_MARK = '\t';
const NONE: readonly never[] = [];
const COPIED_LENGTH_MAX = 4;
/** Own assets and unknown parties have entries too. */
const ROOM_FOR_OTHERS = 1.05;
const NOBODY: Party = { id: '', record: undefined, ratings: NONE };

/** An asset with no counterparty is an obligor by itself. */
export function obligorIdOf(exposure: Pick<Exposure, 'id' | 'counterparty_id'>): string {
  return exposure.counterparty_id ?? OWN_ASSET_MARK + exposure.id;
}

export function isOwnAsset(obligorId: string): boolean {
  return obligorId.startsWith(OWN_ASSET_MARK);
}

/** A party with all that hangs on it, so that one look-up finds everything. */
type Entry = { -readonly [Name in keyof (Party & Obligor)]: (Party & Obligor)[Name] };

/** A literal and not a class, since V8 learns to put only a literal straight among the long-lived objects. */
function newEntry(id: string): Entry {
  const entry: Entry = {
    id,
    record: undefined,
    ratings: NONE,
    party: NOBODY,
    exposures: NONE,
    sharedProtections: NONE,
    holdings: NONE,
  };
  entry.party = entry;
  return entry;
}

/** A short list is copied, since one that grows in place keeps room for sixteen more. */
function joined<T>(list: readonly T[], more: readonly T[]): readonly T[] {
  if (list.length === 0) return more;
  if (list.length < COPIED_LENGTH_MAX) return list.concat(more);
  for (const each of more) (list as T[]).push(each);
  return list;
}

/** The exposures of one obligor mostly come together, and are then added in one step. */
function addExposures(entries: IdMap<Entry>, exposures: readonly Exposure[]): void {
  for (let from = 0, to = 1; from < exposures.length; from = to, to += 1) {
    const id = obligorIdOf(exposures[from] as Exposure);
    while (exposures[to]?.counterparty_id === id) to += 1;
    const entry = entries.ensure(id, newEntry);
    entry.exposures = joined(entry.exposures, exposures.slice(from, to));
  }
}

function entriesOf(book: Book, holdings: readonly HoldingTreatment[]): IdMap<Entry> {
  const entries = new IdMap<Entry>(Math.ceil(book.counterparty.length * ROOM_FOR_OTHERS));
  for (const record of book.counterparty) entries.ensure(record.id, newEntry).record = record;
  addExposures(entries, book.exposure);
  for (const rating of book.rating) {
    const entry = rating.counterparty_id === undefined ? undefined : entries.ensure(rating.counterparty_id, newEntry);
    if (entry) entry.ratings = joined(entry.ratings, [rating]);
  }
  for (const protection of book.protection) {
    const entry =
      protection.counterparty_id === undefined ? undefined : entries.ensure(protection.counterparty_id, newEntry);
    if (entry) entry.sharedProtections = joined(entry.sharedProtections, [protection]);
  }
  for (const treatment of holdings) {
    const entry = entries.ensure(treatment.holding.counterparty_id, newEntry);
    entry.holdings = joined(entry.holdings, [treatment]);
  }
  return entries;
}

export function owesAnything({ exposures, holdings }: Obligor): boolean {
  return exposures.length > 0 || holdings.length > 0;
}

export function directoryOf(book: Book, holdings: readonly HoldingTreatment[]): Directory {
  const entries = entriesOf(book, holdings);
  const entryOf = (id: string): Entry => entries.get(id) ?? newEntry(id);
  const ownProtections = indexBy(book.protection, (record) => record.exposure_id, book.protection.length);
  const exposureRatings = indexBy(book.rating, (record) => record.exposure_id);
  const protectionRatings = indexBy(book.rating, (record) => record.protection_id);
  const sovereignRatings = groupBy(book.rating, ({ counterparty_id: id }) => {
    const rated = id === undefined ? undefined : entryOf(id).record;
    return rated?.type === 'central_government' ? rated.country : undefined;
  });
  const fundHoldings = indexBy(book.fund_holding.toSorted(byId), (record) => record.counterparty_id);
  const coverPools = indexBy(book.cover_asset.toSorted(byId), (record) => record.exposure_id);
  const baskets = indexBy(book.basket_name.toSorted(byId), (record) => record.exposure_id);

  return {
    obligors: () => entries.values().filter(owesAnything),
    obligor: entryOf,
    party: entryOf,
    sovereignRatings: (country) => sovereignRatings.get(country) ?? NONE,
    protectionsOf: (exposure) => ownProtections.get(exposure.id) ?? NONE,
    ratingsOfExposure: (exposure) => exposureRatings.get(exposure.id) ?? NONE,
    ratingsOfProtection: (protection) => protectionRatings.get(protection.id) ?? NONE,
    fundHoldings: (fundId) => fundHoldings.get(fundId) ?? NONE,
    basketOf: (exposure) => baskets.get(exposure.id) ?? NONE,
    coverPoolOf: (exposure) => coverPools.get(exposure.id) ?? NONE,
  };
}
