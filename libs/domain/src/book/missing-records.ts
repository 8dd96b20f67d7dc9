import type { Directory } from '../credit';
import type { Notice } from '../findings/notice';
import { KINDS, type Book } from '../records/kinds';

export type ReferredKind = 'counterparty' | 'exposure' | 'protection';

/** A mistyped id here can lose a bad rating or split a group, which would understate. */
export function missingRecordNotice(kind: ReferredKind, id: string): Notice {
  const message = `A rating or link names the ${kind} ${id}, which the book lacks. Check the id, or add it to ${KINDS[kind].file}.`;
  return { code: 'missing_record', subject: id, message };
}

/** One notice for each record that a rating or link names and the book does not hold. */
export function missingRecordNotices(book: Book, directory: Directory): Notice[] {
  const parties = new Set<string>();
  const check = (id: string | undefined): void => {
    if (id !== undefined && !directory.party(id).record) parties.add(id);
  };
  for (const { counterparty_id } of book.rating) check(counterparty_id);
  for (const { from_id, to_id } of book.link) [from_id, to_id].forEach(check);
  const notices = [...parties].map((id) => missingRecordNotice('counterparty', id));
  const rated = (['exposure', 'protection'] as const).flatMap((kind) => {
    const missing = new Set(book.rating.flatMap((rating) => rating[`${kind}_id`] ?? []));
    if (missing.size > 0) for (const { id } of book[kind]) missing.delete(id);
    return [...missing].map((id) => missingRecordNotice(kind, id));
  });
  return [...notices, ...rated];
}
