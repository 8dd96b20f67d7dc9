import type { Page } from '@kapital/contracts';
import { keepPreviousData, QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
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

export function refresh(...paces: readonly Pace[]): Promise<void> {
  return QUERIES.invalidateQueries(
    { predicate: ({ queryKey }) => paces.includes(queryKey[0] as Pace) },
    { cancelRefetch: false },
  );
}

/** After an action of the user's, so that no answer from before it is kept. */
export const refreshAll = (): Promise<void> => QUERIES.invalidateQueries();

export function useAnswer<Answer>(path: string | undefined, pace: Pace = 'live'): UseQueryResult<Answer> {
  return useQuery({
    queryKey: [pace, path],
    queryFn: ({ signal }) => get<Answer>(path ?? '', signal),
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
    queryFn: ({ signal }) => get<Page<Item>>(path, signal),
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
