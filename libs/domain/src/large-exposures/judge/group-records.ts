import type { Context } from '../../book/context';
import type { Permission } from '../../records/general';
import type { InternalLimit, TradingExcessRecord } from '../../records/limits';
import { byId, groupBy } from '../../values/order';
import { limitPermissionsOf, type LimitBook } from './yardstick';

/** The records that name a member of one group, each list by id. */
export interface GroupRecords {
  readonly permissions: readonly Permission[];
  readonly internalLimits: readonly InternalLimit[];
  readonly tradingExcesses: readonly TradingExcessRecord[];
}

export function groupRecordsOf(
  book: LimitBook,
  context: Context,
  groupOf: (partyId: string) => string,
): (groupId: string) => GroupRecords {
  const byGroup = <T extends { id: string; counterparty_id?: string }>(records: readonly T[]): Map<string, T[]> =>
    groupBy(records.toSorted(byId), ({ counterparty_id: id }) => (id === undefined ? undefined : groupOf(id)));
  const permissions = byGroup(limitPermissionsOf(context));
  const internalLimits = byGroup(book.internal_limit);
  const today = context.reportingDate;
  const tradingExcesses = byGroup(
    book.trading_excess.filter(({ start_date, end_date = today }) => start_date <= today && today <= end_date),
  );
  return (groupId) => ({
    permissions: permissions.get(groupId) ?? [],
    internalLimits: internalLimits.get(groupId) ?? [],
    tradingExcesses: tradingExcesses.get(groupId) ?? [],
  });
}
