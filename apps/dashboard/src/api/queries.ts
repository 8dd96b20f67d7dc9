import type { Page } from '@kapital/contracts';
import {
  keepPreviousData,
  QueryClient,
  useQuery,
  type QueryFunctionContext,
  type QueryKey,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useState } from 'react';
import { get, withQuery } from './client';
import { SESSION } from './session';

/** `live` is read again whenever the book changes, `polled` also while it does not, and `fixed` only when shown. */
export type Pace = 'live' | 'polled' | 'fixed';

export const QUERIES = new QueryClient({
  defaultOptions: {
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always', gcTime: 60_000 },
    mutations: { networkMode: 'always' },
  },
});

// What one token may see is never shown to the next.
SESSION.subscribe(() => QUERIES.clear());

/** An answer rests for this many times as long as it took, so that no open page can keep the server busy. */
const REST_FACTOR = 4;

const readings = new WeakMap<QueryKey, { readonly startedAt: number; readonly restsUntil: number }>();

async function read<Answer>({ queryKey, signal }: QueryFunctionContext): Promise<Answer> {
  const startedAt = performance.now();
  const answer = await get<Answer>(String(queryKey[1]), signal).finally(() => readings.delete(queryKey));
  const now = performance.now();
  readings.set(queryKey, { startedAt, restsUntil: now + (now - startedAt) * REST_FACTOR });
  return answer;
}

/** Reads again what is on screen and may be out of date, given when the book was last seen to move. */
export function refresh(movedAt: number): void {
  const isDue = (queryKey: QueryKey): boolean => {
    const { startedAt = 0, restsUntil = 0 } = readings.get(queryKey) ?? {};
    const isOld = queryKey[0] === 'polled' || (queryKey[0] === 'live' && startedAt < movedAt);
    return isOld && restsUntil <= performance.now();
  };
  void QUERIES.refetchQueries({ type: 'active', fetchStatus: 'idle', predicate: ({ queryKey }) => isDue(queryKey) });
}

/** After an action of the user's, so that no answer from before it is kept. */
export const refreshAll = (): Promise<void> => QUERIES.invalidateQueries();

export function useAnswer<Answer>(path: string | undefined, pace: Pace = 'live'): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [pace, path],
    queryFn: read<Answer>,
    enabled: path !== undefined,
  });
}

export interface Paging<Item> {
  readonly query: UseQueryResult<Page<Item>>;
  /** How many items come before this page. */
  readonly offset: number;
  readonly back: (() => void) | undefined;
  readonly forward: (() => void) | undefined;
}

export function usePaging<Item>(list: string, limit: number, pace: Pace = 'live'): Paging<Item> {
  const [trail, setTrail] = useState({ list, cursors: [] as readonly string[] });
  const cursors = trail.list === list ? trail.cursors : [];
  const path = withQuery(list, { limit, cursor: cursors.at(-1) });
  const query = useQuery({
    queryKey: [pace, path],
    queryFn: read<Page<Item>>,
    placeholderData: trail.list === list && trail.cursors.length > 0 ? keepPreviousData : undefined,
  });
  const next = query.data?.next;
  return {
    query,
    offset: cursors.length * limit,
    back: cursors.length > 0 ? () => setTrail({ list, cursors: cursors.slice(0, -1) }) : undefined,
    forward: next && !query.isPlaceholderData ? () => setTrail({ list, cursors: [...cursors, next] }) : undefined,
  };
}
