import type { Freshness } from '@kapital/contracts';
import { useEffect, useState } from 'react';
import { get, Refusal, withQuery } from './client';
import { refresh } from './queries';

const WAIT_MS = 2000;
/** A connection that hangs is as lost as one that is refused. */
const ANSWER_TIMEOUT_MS = WAIT_MS + 10_000;
const PAUSE_MS = 1500;

export interface Connection {
  readonly lost: boolean;
  readonly freshness?: Freshness;
  readonly heardAt?: string;
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

const isOutage = (error: unknown): boolean => !(error instanceof Refusal) || error.problem.status >= 500;

async function follow(base: string, stop: AbortSignal, report: (connection: Connection) => void): Promise<void> {
  let movedAt = 0;
  for (let known: Connection = { lost: false }; !stop.aborted; await pause(PAUSE_MS)) {
    const last = known.lost ? undefined : known.freshness;
    const wait = last && { revision: last.settled_revision + 1, wait_ms: WAIT_MS };
    try {
      const signal = AbortSignal.any([stop, AbortSignal.timeout(ANSWER_TIMEOUT_MS)]);
      const freshness = await get<Freshness>(withQuery(`${base}/freshness`, wait), signal);
      report((known = { lost: false, freshness, heardAt: new Date().toISOString() }));
      const moved = !last?.settled || freshness.revision !== last.revision || !freshness.settled;
      if (moved) movedAt = performance.now();
      refresh(movedAt);
    } catch (error) {
      if (!stop.aborted && isOutage(error)) report((known = { ...known, lost: true }));
    }
  }
}

/** Waits on the institution's watermark, and has what is on screen read again each time that it moves. */
export function useConnection(base: string): Connection {
  const [connection, setConnection] = useState<Connection>({ lost: false });
  useEffect(() => {
    const stop = new AbortController();
    void follow(base, stop.signal, setConnection);
    return () => stop.abort();
  }, [base]);
  return connection;
}
