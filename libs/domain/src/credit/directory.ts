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
import { appended, IdMap, indexBy } from '../values/id-map';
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

/** An asset with no counterparty is an obligor by itself. */
export function obligorIdOf(exposure: Pick<Exposure, 'id' | 'counterparty_id'>): string {
  return exposure.counterparty_id ?? OWN_ASSET_MARK + exposure.id;
}

export function isOwnAsset(obligorId: string): boolean {
  return obligorId.startsWith(OWN_ASSET_MARK);
}

/** A party with all that hangs on it, so that one look-up finds everything. */
class Entry implements Party, Obligor {
  record: Counterparty | undefined = undefined;
  ratings: readonly Rating[] = NONE;
  exposures: readonly Exposure[] = NONE;
  sharedProtections: readonly Protection[] = NONE;
  holdings: readonly HoldingTreatment[] = NONE;
  readonly party: Party = this;

  constructor(readonly id: string) {}
}

function entriesOf(book: Book, holdings: readonly HoldingTreatment[]): IdMap<Entry> {
  const entries = new IdMap<Entry>(book.counterparty.length);
  const create = (id: string): Entry => new Entry(id);
  for (const record of book.counterparty) entries.ensure(record.id, create).record = record;
  let last: Entry | undefined;
  for (const exposure of book.exposure) {
    const id = obligorIdOf(exposure);
    if (last?.id !== id) last = entries.ensure(id, create);
    last.exposures = appended(last.exposures, exposure);
  }
  for (const rating of book.rating) {
    const entry = rating.counterparty_id === undefined ? undefined : entries.ensure(rating.counterparty_id, create);
    if (entry) entry.ratings = appended(entry.ratings, rating);
  }
  for (const protection of book.protection) {
    const entry =
      protection.counterparty_id === undefined ? undefined : entries.ensure(protection.counterparty_id, create);
    if (entry) entry.sharedProtections = appended(entry.sharedProtections, protection);
  }
  for (const treatment of holdings) {
    const entry = entries.ensure(treatment.holding.counterparty_id, create);
    entry.holdings = appended(entry.holdings, treatment);
  }
  return entries;
}

export function owesAnything({ exposures, holdings }: Obligor): boolean {
  return exposures.length > 0 || holdings.length > 0;
}

export function directoryOf(book: Book, holdings: readonly HoldingTreatment[]): Directory {
  const entries = entriesOf(book, holdings);
  const entryOf = (id: string): Entry => entries.get(id) ?? new Entry(id);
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
    obligors: () => entries.values.filter(owesAnything),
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
