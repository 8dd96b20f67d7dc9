import { randomUUID } from 'node:crypto';
import { Problem, type Origin, type Submission } from '@kapital/contracts';
import type { KindName } from '@kapital/domain';
import type { LogTurn, OpenLoad } from './log-stage';
import { appendToLog, LAST_ENTRIES } from './record-log';

/** A sender that dies must not hold back the institution's alerts for longer than this. */
const LOAD_LEASE_MS = 60_000;
const OPEN_LOADS_MAX = 20;
const DELETIONS_PER_PAGE = 10_000;

export function openLoad({ state }: LogTurn, replace: boolean): OpenLoad {
  if (state.loads.length >= OPEN_LOADS_MAX) {
    throw new Problem(429, 'too-many-loads', `${OPEN_LOADS_MAX} loads are open already. Finish one first.`, {
      retry_after_seconds: 5,
    });
  }
  const load = { id: randomUUID(), replace, since: state.revision, expiresAtMs: Date.now() + LOAD_LEASE_MS };
  state.loads.push(load);
  return load;
}

function findLoad({ state }: LogTurn, id: string): OpenLoad {
  const load = state.loads.find((each) => each.id === id);
  if (load) return load;
  throw new Problem(
    410,
    'load-ended',
    `The load is not open: it was finished, or sent nothing for ${LOAD_LEASE_MS / 1000} seconds. What it sent is kept. Start the load again.`,
  );
}

export async function continueLoad(
  turn: LogTurn,
  id: string,
  submissions: readonly Pick<Submission, 'kind' | 'id'>[],
): Promise<void> {
  const load = findLoad(turn, id);
  load.expiresAtMs = Date.now() + LOAD_LEASE_MS;
  if (load.replace)
    await turn.sql.copy(
      'load_key (institution, load, kind, id)',
      submissions.map((each) => [turn.institution, id, each.kind, each.id]),
    );
}

/** Deletes what was there before the load and was not sent in it. Such a deletion also forgets the record's version. */
async function deleteUnsent(turn: LogTurn, load: OpenLoad, origin: Origin): Promise<number> {
  const unsent = `
    SELECT kind, id FROM (${LAST_ENTRIES}) last WHERE body IS NOT NULL AND NOT flowed AND revision <= $5
    EXCEPT SELECT kind, id FROM load_key WHERE load = $6`;
  const parameters = [turn.institution, turn.state.revision, '', '', load.since, load.id];
  let deleted = 0;
  for await (const page of turn.sql.pages<{ kind: KindName; id: string }>(unsent, parameters, DELETIONS_PER_PAGE)) {
    await appendToLog(
      turn,
      page.map((key) => ({ ...key, version: null, topVersion: null, fields: null, body: null })),
      origin,
    );
    await turn.flush(turn.state.revision);
    deleted += page.length;
  }
  await turn.sql.run('DELETE FROM load_key WHERE load = $1', [load.id]);
  return deleted;
}

/** Gives the number of records that it deleted. */
export async function finishLoad(turn: LogTurn, id: string, origin: Origin): Promise<number> {
  const load = findLoad(turn, id);
  turn.state.loads = turn.state.loads.filter((each) => each !== load);
  return load.replace ? deleteUnsent(turn, load, origin) : 0;
}
