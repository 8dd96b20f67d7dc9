import { missingRecordNotice, type Notice, type ReferredKind } from '@kapital/domain';
import type { CausedChange } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import type { Move } from './owned-records';
import { hangsOn, idInParent, parentKey } from './ownership';
import type { CreditTurn } from './state';
import { countNotices } from './totals';

/** These notices belong to no obligor. They are filed under the missing record's key, behind a mark that no id holds. */
const MARK = '\n';
const CODE = missingRecordNotice('counterparty', '').code;

const PARENT_KINDS = { counterparty: 'obligor', exposure: 'exposure', protection: 'protection' } as const;
const REFERRED_KINDS = Object.keys(PARENT_KINDS) as ReferredKind[];

const kindOf = (key: string): ReferredKind =>
  REFERRED_KINDS.find((kind) => hangsOn(PARENT_KINDS[kind], key)) ?? 'counterparty';

function keysOf(changes: readonly CausedChange[]): string[] {
  return changes.flatMap(({ kind, id }) =>
    kind in PARENT_KINDS ? [parentKey(PARENT_KINDS[kind as ReferredKind], id)] : [],
  );
}

/** Keeps a notice for each record that a rating or link names and the book lacks, as `missingRecordNotices` gives them. */
export async function noteMissingRecords(
  turn: CreditTurn,
  moves: readonly Move[],
  linkEnds: readonly string[],
): Promise<void> {
  const { sql, institution, state } = turn;
  const changes = moves.map(({ change }) => change);
  const suspects = new Set([
    ...moves
      .filter(({ change }) => change.kind === 'rating')
      .flatMap(({ before, after }) => [before?.parent ?? [], after?.parent ?? []].flat()),
    ...linkEnds.map((id) => parentKey('obligor', id)),
    ...keysOf(changes.filter(({ fields }) => !fields)),
  ]);
  if (state.noticeCounts[CODE]?.count) {
    const remove = 'DELETE FROM notice WHERE institution = $1 AND obligor = ANY($2) RETURNING code';
    countNotices(
      state,
      await sql.rows<Notice>(remove, [institution, [...suspects, ...keysOf(changes)].map((key) => MARK + key)]),
      -1,
    );
  }
  if (suspects.size === 0) return;
  const keys = [...suspects];
  const missing = await sql.rows<{ key: string }>(
    `SELECT key FROM unnest($2::key[], $3::key[], $4::key[]) AS suspect (key, kind, id)
     WHERE (SELECT 1 FROM record WHERE institution = $1 AND kind = suspect.kind AND id = suspect.id) IS NULL
       AND coalesce(
         (SELECT 1 FROM record WHERE ${INSTITUTION_APART} = $1 AND owner = suspect.key AND kind = 'rating' AND parent = owner LIMIT 1),
         (SELECT 1 FROM link WHERE suspect.kind = 'counterparty' AND ${INSTITUTION_APART} = $1 AND from_id = suspect.id LIMIT 1),
         (SELECT 1 FROM link WHERE suspect.kind = 'counterparty' AND ${INSTITUTION_APART} = $1 AND to_id = suspect.id LIMIT 1)
       ) IS NOT NULL`,
    [institution, keys, keys.map(kindOf), keys.map(idInParent)],
  );
  const found = missing.map(({ key }) => ({ key, ...missingRecordNotice(kindOf(key), idInParent(key)) }));
  await sql.copy(
    'notice (institution, obligor, code, subject, message, gap)',
    found.map(({ key, code, subject, message }) => [institution, MARK + key, code, subject, message, false]),
  );
  countNotices(state, found, 1);
}
