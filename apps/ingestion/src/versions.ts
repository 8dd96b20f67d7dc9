import type { Origin, Submission } from '@kapital/contracts';
import { groupBy, type KindName } from '@kapital/domain';
import { recordKey, type Scope } from '@kapital/messaging';
import { prepared, textArray } from '@kapital/persistence';

/** A record's new state, on its way into the log. */
export interface Entry extends Submission {
  readonly body: string | null;
  /** The highest version so far; it outlives a later record that has none. */
  readonly topVersion: number | null;
  /** It came from a member's book, not from this institution's sources. */
  readonly flowed?: boolean;
  /** Set where one turn serves several requests. */
  readonly origin?: Origin;
}

interface Logged {
  readonly id: string;
  readonly body: string | null;
  readonly version: number | null;
  readonly top_version: number | null;
}

/** The first test spares a first load, whose ids mostly rise, a look-up for each record. */
const LATEST_ENTRIES = prepared(`
  SELECT last.* FROM unnest($3::text[]) AS sent (id), LATERAL (
    SELECT id, CASE WHEN NOT flowed THEN body END AS body, version, top_version FROM record_log
    WHERE institution = $1 AND kind = $2 AND id = sent.id COLLATE "C" ORDER BY revision DESC LIMIT 1
  ) last
  WHERE (
    SELECT id FROM record_log WHERE institution = $1 AND kind = $2
      AND id >= (SELECT min(id COLLATE "C") FROM unnest($3::text[]) AS id) ORDER BY id LIMIT 1
  ) <= (SELECT max(id COLLATE "C") FROM unnest($3::text[]) AS id)`);

async function latestEntries(
  { sql, institution }: Scope,
  submissions: readonly Submission[],
): Promise<Map<KindName, Map<string, Logged>>> {
  const readKind = async ([kind, ofKind]: [KindName, Submission[]]): Promise<[KindName, Map<string, Logged>]> => {
    const rows = await sql.rows<Logged>(LATEST_ENTRIES, [institution, kind, textArray(ofKind.map(({ id }) => id))]);
    return [kind, new Map(rows.map((row) => [row.id, row]))];
  };
  return new Map(await Promise.all([...groupBy(submissions, ({ kind }) => kind)].map(readKind)));
}

const versionKey = (each: { kind: KindName; id: string; version: number | null }): string =>
  `${each.version} ${recordKey(each)}`;

/** What was logged under each of these versions, if anything. */
async function loggedVersions(
  { sql, institution }: Scope,
  submissions: readonly Submission[],
): Promise<Map<string, string | null>> {
  if (submissions.length === 0) return new Map();
  const rows = await sql.rows<Logged & { kind: KindName }>(
    `SELECT last.* FROM unnest($2::text[], $3::text[], $4::bigint[]) AS sent (kind, id, version), LATERAL (
       SELECT kind, id, version, body FROM record_log
       WHERE institution = $1 AND kind = sent.kind COLLATE "C" AND id = sent.id COLLATE "C" AND version = sent.version
       ORDER BY revision DESC LIMIT 1
     ) last`,
    [
      institution,
      ...(['kind', 'id', 'version'] as const).map((column) => submissions.map((submission) => submission[column])),
    ],
  );
  return new Map(rows.map((row) => [versionKey(row), row.body]));
}

const isOutdated = ({ version }: Submission, last: Logged | undefined): boolean =>
  version !== null && version <= (last?.top_version ?? -1);

/** Decides, in order of arrival, which submissions change the book and which contradict a version already held. */
export async function resolveVersions(
  scope: Scope,
  submissions: readonly (Submission & Pick<Entry, 'origin'>)[],
): Promise<{ entries: Entry[]; conflicts: Set<Submission> }> {
  const latest = await latestEntries(scope, submissions);
  const bodies = await loggedVersions(
    scope,
    submissions.filter((each) => isOutdated(each, latest.get(each.kind)?.get(each.id))),
  );
  const entries: Entry[] = [];
  const conflicts = new Set<Submission>();
  for (const submission of submissions) {
    const { kind, id, version, fields, origin } = submission;
    const last = latest.get(kind)?.get(id);
    const body = fields && JSON.stringify(fields);
    if (isOutdated(submission, last)) {
      const held = bodies.get(versionKey(submission));
      if (held !== undefined && held !== body) conflicts.add(submission);
    } else if (version !== null || body !== (last?.body ?? null)) {
      const topVersion = version ?? last?.top_version ?? null;
      entries.push({ kind, id, version, fields, body, topVersion, origin });
      latest.get(kind)?.set(id, { id, body, version, top_version: topVersion });
      if (version !== null) bodies.set(versionKey(submission), body);
    }
  }
  return { entries, conflicts };
}
