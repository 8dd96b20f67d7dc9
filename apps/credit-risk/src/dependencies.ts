import { HOME_COUNTRY } from '@kapital/domain';
import type { Scope } from '@kapital/messaging';
import { textColumns } from '@kapital/persistence';
import { firstHandOf, type Reason } from './state';

/** What an obligor's assessment reads beyond its own records. */
export const subjects = {
  party: (id: string): string => `p${id}`,
  sovereign: (country: string): string => `s${country}`,
  rate: (currency: string): string => `r${currency}`,
};

/** Nearly every obligor reads these, so none lists them and a change to one sweeps the book. */
export const UNIVERSAL_SUBJECTS: readonly string[] = [subjects.sovereign(HOME_COUNTRY), subjects.rate('EUR')];

/** A change that reaches more obligors than this is wide. */
export const DIRECT_FAN_OUT_MAX = 2000;

export const causeText = ({ cause }: Pick<Reason, 'cause'>): string | null => (cause ? JSON.stringify(cause) : null);

/** An obligor that is dirty already keeps its earlier revision, which is still owed. An echo does not replace its cause. */
const KEEP_EARLIEST = `ON CONFLICT (institution, obligor, wide) DO UPDATE SET
  revision = least(dirty.revision, excluded.revision), first_hand = least(dirty.first_hand, excluded.first_hand),
  cause = CASE WHEN excluded.first_hand IS NULL AND dirty.first_hand IS NOT NULL THEN dirty.cause ELSE excluded.cause END`;

export async function markDirty({ sql, institution }: Scope, obligors: ReadonlyMap<string, Reason>): Promise<void> {
  if (obligors.size === 0) return;
  const rows = [...obligors].map(([obligor, reason]) => [
    obligor,
    reason.wide,
    reason.revision,
    firstHandOf(reason),
    causeText(reason),
  ]);
  await sql.write(
    `INSERT INTO dirty SELECT $1, obligor, wide::boolean, revision::bigint, first_hand::bigint, cause
     FROM unnest($2::text[], $3::text[], $4::text[], $5::text[], $6::text[])
       AS marked (obligor, wide, revision, first_hand, cause) ${KEEP_EARLIEST}`,
    [institution, ...textColumns(rows)],
  );
}

/** Dirties the readers of each subject. */
export async function markDependents({ sql, institution }: Scope, changed: ReadonlyMap<string, Reason>): Promise<void> {
  if (changed.size === 0) return;
  const rows = [...changed].map(([subject, { revision, cause }]) => ({ subject, revision, cause }));
  await sql.write(
    `INSERT INTO dirty
     SELECT DISTINCT ON (obligor, wide) $1, obligor, wide, revision, revision, cause FROM (
       SELECT readers.obligor, readers.wide, revision, cause::text
       FROM json_to_recordset($2) AS changed (subject text, revision bigint, cause json), LATERAL (
         SELECT obligor, count(*) OVER () > $3 AS wide FROM dependency
         WHERE institution = $1 AND subject = changed.subject COLLATE "C"
       ) readers
     ) reached ORDER BY obligor, wide, revision ${KEEP_EARLIEST}`,
    [institution, JSON.stringify(rows), DIRECT_FAN_OUT_MAX],
  );
}
