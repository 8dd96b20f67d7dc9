import type { HoldingTreatment } from '../own-funds/shapes';
import type { BasketName, Counterparty, Exposure, FundHolding, Protection, Rating } from '../records/credit';
import type { Book } from '../records/kinds';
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
  obligorIds(): Iterable<string>;
  obligor(id: string): Obligor;
  party(id: string): Party;
  /** The ratings of a country's central governments. */
  sovereignRatings(country: string): readonly Rating[];
  protectionsOf(exposure: Exposure): readonly Protection[];
  ratingsOfExposure(exposure: Exposure): readonly Rating[];
  ratingsOfProtection(protection: Protection): readonly Rating[];
  fundHoldings(fundId: string): readonly FundHolding[];
  basketOf(exposure: Exposure): readonly BasketName[];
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

export function directoryOf(book: Book, holdings: readonly HoldingTreatment[]): Directory {
  const counterparties = new Map(book.counterparty.map((record) => [record.id, record]));
  const exposures = groupBy(book.exposure, obligorIdOf);
  const holdingsByIssuer = groupBy(holdings, (treatment) => treatment.holding.counterparty_id);
  const ownProtections = groupBy(book.protection, (record) => record.exposure_id);
  const sharedProtections = groupBy(book.protection, (record) => record.counterparty_id);
  const partyRatings = groupBy(book.rating, (record) => record.counterparty_id);
  const exposureRatings = groupBy(book.rating, (record) => record.exposure_id);
  const protectionRatings = groupBy(book.rating, (record) => record.protection_id);
  const sovereignRatings = groupBy(book.rating, ({ counterparty_id: id }) => {
    const rated = id === undefined ? undefined : counterparties.get(id);
    return rated?.type === 'central_government' ? rated.country : undefined;
  });
  const fundHoldings = groupBy(book.fund_holding.toSorted(byId), (record) => record.counterparty_id);
  const baskets = groupBy(book.basket_name.toSorted(byId), (record) => record.exposure_id);
  const party = (id: string): Party => ({ id, record: counterparties.get(id), ratings: partyRatings.get(id) ?? NONE });

  return {
    *obligorIds() {
      yield* exposures.keys();
      for (const id of holdingsByIssuer.keys()) if (!exposures.has(id)) yield id;
    },
    obligor: (id) => ({
      party: party(id),
      exposures: exposures.get(id) ?? NONE,
      sharedProtections: sharedProtections.get(id) ?? NONE,
      holdings: holdingsByIssuer.get(id) ?? NONE,
    }),
    party,
    sovereignRatings: (country) => sovereignRatings.get(country) ?? NONE,
    protectionsOf: (exposure) => ownProtections.get(exposure.id) ?? NONE,
    ratingsOfExposure: (exposure) => exposureRatings.get(exposure.id) ?? NONE,
    ratingsOfProtection: (protection) => protectionRatings.get(protection.id) ?? NONE,
    fundHoldings: (fundId) => fundHoldings.get(fundId) ?? NONE,
    basketOf: (exposure) => baskets.get(exposure.id) ?? NONE,
  };
}
