import type { FeePayer } from '../records/resolution';
import { isoDate } from '../values/calendar';
import { groupBy } from '../values/order';

/**
 * Who is billed for each payer: itself while it is a payer at the year's end, or else the successor, at any remove,
 * that is. A payer with no such successor has no entry.
 */
export function billedPayers(payers: readonly FeePayer[], year: number): Map<string, string> {
  const end = isoDate(year, 12, 31);
  const hasCeased = ({ end_date = end }: FeePayer): boolean => end_date < end;
  const predecessors = groupBy(payers.filter(hasCeased), (payer) => payer.successor_id);
  const standing = payers.filter((payer) => !hasCeased(payer) && (payer.start_date ?? end) <= end);
  const billed = new Map(standing.map(({ id }) => [id, id]));
  // A map's iterator also visits the entries added on the way.
  for (const [id, heir] of billed)
    for (const predecessor of predecessors.get(id) ?? []) billed.set(predecessor.id, heir);
  return billed;
}
