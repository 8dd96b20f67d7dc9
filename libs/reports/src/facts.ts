import {
  addTally,
  calculateWithWorkings,
  type AssessedObligor,
  type Book,
  type Calculation,
  type Context,
  type Result,
  type Tally,
} from '@kapital/domain';
import { C07 } from './corep/c07';
import { CreditLines } from './corep/c07-lines';
import { WeightTotals } from './sources/credit';

/** A book, its result, and the sums that the forms take from its exposures one by one. */
export interface Facts extends NonNullable<Calculation['workings']> {
  readonly book: Book;
  readonly result: Result;
  readonly weights: WeightTotals;
  readonly creditLines: CreditLines;
  /** The large-exposure position on each party. */
  readonly positions: ReadonlyMap<string, Readonly<Tally>>;
  /** Assesses every obligor again, to trace a cell. */
  obligors(): Iterable<AssessedObligor>;
}

export function factsOf(book: Book, context: Context): Facts {
  const creditLines = new CreditLines(context);
  const weights = new WeightTotals();
  const positions = new Map<string, Tally>();
  const { result, workings } = calculateWithWorkings(book, {
    onObligor(assessed) {
      weights.add(assessed);
      if (C07.fits(context)) creditLines.add(assessed);
      for (const { partyId, tally } of assessed.positions) {
        const known = positions.get(partyId);
        if (known) addTally(known, tally);
        else positions.set(partyId, { ...tally });
      }
    },
  });
  if (!workings) throw new TypeError('No rule set covers the book.');
  const { directory, assess } = workings.portfolio;
  function* obligors(): Generator<AssessedObligor> {
    for (const obligor of directory.obligors()) yield assess(obligor, false);
  }
  return { ...workings, book, result, weights, creditLines, positions, obligors };
}
