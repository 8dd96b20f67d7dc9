import {
  byId,
  compareIds,
  contextOf,
  formatExact,
  groupBy,
  LIMIT_KINDS,
  limitJudgeOf,
  namedParties,
  NO_OUTCOMES,
  tallyFromWire,
  type Concentrations,
  type GroupPosition,
  type KindName,
  type LargeExposuresOutcome,
  type LimitBase,
  type LimitJudge,
  type Member,
} from '@kapital/domain';
import { Document, kindsRead, readBook, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import { COUNTRIES, parseTally } from './positions';

export const LIMIT_INPUT_KINDS: readonly KindName[] = kindsRead(LIMIT_KINDS);
export const OUTCOME = new Document<LargeExposuresOutcome>('outcome');

/** The judge of the day, with what it needs beside the groups. */
export interface Court extends Omit<Concentrations, 'groups'> {
  readonly judge: LimitJudge;
  readonly namedGroups: readonly string[];
  /** The book has limits of its own, which any change may touch. */
  readonly hasOwnLimits: boolean;
}

export async function readGroupIds(
  { sql, institution }: Scope,
  parties: readonly string[],
): Promise<Map<string, string>> {
  if (parties.length === 0) return new Map();
  const select =
    'SELECT party, group_id FROM position WHERE institution = $1 AND obligor = ANY($2) AND party = obligor';
  const rows = await sql.rows<{ party: string; group_id: string }>(select, [institution, parties]);
  return new Map(rows.map(({ party, group_id }) => [party, group_id]));
}

export async function openCourt(scope: Scope, base: LimitBase | null): Promise<Court | undefined> {
  const [book, countries = []] = await Promise.all([readBook(scope, LIMIT_INPUT_KINDS), COUNTRIES.read(scope)]);
  const context = contextOf(book);
  if (!context) return undefined;
  const named = namedParties(book, context);
  const groupIds = await readGroupIds(scope, named);
  const groupOf = (id: string): string => groupIds.get(id) ?? id;
  return {
    judge: limitJudgeOf(book, base, context),
    groupOf,
    countries: new Map(countries.map(([country, tally]) => [country, tallyFromWire(tally)])),
    namedGroups: named.map(groupOf),
    hasOwnLimits: named.length > 0 || Object.keys(LIMIT_KINDS).some((kind) => book[kind as KindName].length > 0),
  };
}

/** In the order of `ids`. */
export async function readGroups({ sql, institution }: Scope, ids: readonly string[]): Promise<GroupPosition[]> {
  if (ids.length === 0) return [];
  const totals = await sql.rows<{ id: string; tally: string }>(
    'SELECT id, tally FROM client_group WHERE institution = $1 AND id = ANY($2)',
    [institution, ids],
  );
  const tallies = new Map(totals.map(({ id, tally }) => [id, parseTally(tally)]));
  const rows = await sql.rows<{ group_id: string; party: string; name: string | null; type: string | null }>(
    `SELECT member.* FROM unnest($2::text[]) AS wanted (id), LATERAL (
       SELECT group_id, party, name, type FROM position
       WHERE ${INSTITUTION_APART} = $1 AND group_id = wanted.id COLLATE "C" AND (obligor = party) = true OFFSET 0
     ) member`,
    [institution, ids],
  );
  const members = groupBy(rows, (row) => row.group_id);
  return ids.map((id) => {
    const listed = members
      .get(id)
      ?.map(({ party, name, type }): Member => ({ id: party, name: name ?? undefined, type: type ?? undefined }));
    return {
      id,
      tally: tallies.get(id) ?? {},
      members: listed?.sort(byId) ?? [{ id, name: undefined, type: undefined }],
    };
  });
}

/** Judges the groups near or over a threshold, which an index finds whatever the size of the book. */
export async function judgeGroups(scope: Scope, court: Court | undefined): Promise<LargeExposuresOutcome> {
  if (!court) return NO_OUTCOMES.largeExposures;
  const { watchLine } = court.judge;
  if (watchLine === undefined) return court.judge.assess({ ...court, groups: [] });
  const select = `SELECT id FROM client_group WHERE ${INSTITUTION_APART} = $1 AND size >= $2 ORDER BY size`;
  const watched = await scope.sql.rows<{ id: string }>(select, [scope.institution, formatExact(watchLine)]);
  const ids = [...new Set([...watched.map(({ id }) => id), ...court.namedGroups])].sort(compareIds);
  return court.judge.assess({ ...court, groups: await readGroups(scope, ids) });
}
