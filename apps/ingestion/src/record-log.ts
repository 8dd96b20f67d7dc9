import type { Origin, RecordChange } from '@kapital/contracts';
import type { LogTurn } from './log-stage';
import type { Entry } from './versions';

const EVENT_CHARS_MAX = 400_000;
const CHANGE_OVERHEAD_CHARS = 60;

const appended = new WeakMap<LogTurn, { entries: Entry[]; origin?: Origin }>();

/** What the institution's own sources added to the log in this turn. */
export function takeAppended(turn: LogTurn): { entries: Entry[]; origin?: Origin } {
  const found = appended.get(turn) ?? { entries: [] };
  appended.delete(turn);
  return found;
}

/** Emits changes in events that each fit a Kafka message. */
export function emitChanges(
  turn: LogTurn,
  changes: readonly RecordChange[],
  bodyLengthOf: (at: number) => number,
): void {
  let start = 0;
  let size = 0;
  changes.forEach((change, at) => {
    size += bodyLengthOf(at) + change.id.length + CHANGE_OVERHEAD_CHARS;
    if (size < EVENT_CHARS_MAX && at < changes.length - 1) return;
    turn.emit({ changes: changes.slice(start, at + 1) });
    [start, size] = [at + 1, 0];
  });
}

export function changesOf(entries: readonly Entry[], lastRevision: number): RecordChange[] {
  return entries.map(({ kind, id, fields, origin }, at) => ({
    revision: lastRevision + at + 1,
    kind,
    id,
    fields,
    correlation_id: origin?.correlation_id,
  }));
}

export async function appendToLog(
  turn: LogTurn,
  entries: readonly Entry[],
  { actor, correlation_id }: Origin,
): Promise<void> {
  if (entries.length === 0) return;
  const { state, institution } = turn;
  await turn.sql.copy(
    'record_log (institution, revision, kind, id, version, top_version, body, flowed, actor, correlation_id)',
    entries.map(({ kind, id, version, topVersion, body, flowed = false, origin }, at) => [
      institution,
      state.revision + at + 1,
      kind,
      id,
      version,
      topVersion,
      body,
      flowed,
      origin?.actor ?? actor,
      origin?.correlation_id ?? correlation_id,
    ]),
  );
  turn.correlationId = correlation_id;
  const own = entries.filter(({ flowed }) => !flowed);
  if (own.length > 0)
    appended.set(turn, { entries: takeAppended(turn).entries.concat(own), origin: { actor, correlation_id } });
  emitChanges(turn, changesOf(entries, state.revision), (at) => entries[at]?.body?.length ?? 0);
  state.revision += entries.length;
  state.changedAt = new Date().toISOString();
}

/** Each record's last entry up to revision $2, deletions included, after the kind $3 and id $4. */
export const LAST_ENTRIES = `
  SELECT kind, id, revision, body, flowed FROM (
    SELECT kind, id, revision, body, flowed, lead(revision) OVER (PARTITION BY kind, id ORDER BY revision) AS next
    FROM record_log WHERE institution = $1 AND revision <= $2 AND (kind, id) > ($3, $4)
    ORDER BY kind, id, revision
  ) entries WHERE next IS NULL`;
