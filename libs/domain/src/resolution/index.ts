import type { Context } from '../book/context';
import type { Notice } from '../findings/notice';
import type { Book } from '../records/kinds';
import type { RESOLUTION_KINDS } from '../records/resolution';

export interface ResolutionSection {
  readonly ex_ante: string | null;
  readonly ex_post: string | null;
}

/** Plain JSON. */
export interface ResolutionOutcome {
  readonly section: ResolutionSection | null;
  readonly notices: readonly Notice[];
}

export function assessResolution(
  _book: Pick<Book, keyof typeof RESOLUTION_KINDS | 'figure'>,
  _context: Context,
): ResolutionOutcome {
  return { section: null, notices: [] };
}
