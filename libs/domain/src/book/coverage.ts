import { consolidationNotices } from '../consolidation';
import { dataGapNotices } from '../records/data-gap';
import type { Book } from '../records/kinds';
import type { Outcomes } from './result';

/** The members and the rows that a book is known to lack. */
export function assessCoverage(book: Book): Outcomes['coverage'] {
  return { notices: [...consolidationNotices(book), ...dataGapNotices(book.data_gap)] };
}
