import type { InstitutionEntry, Page } from '@kapital/contracts';
import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { get, joinPath, withQuery } from '../api/client';
import { SESSION } from '../api/session';
import { navigate, useAddress } from '../navigation/address';
import { PlaceContext, placeOf, type Me } from '../navigation/place';
import { useStore } from '../store';
import { Loaded } from '../widgets/states';
import { FirstInstitution, Porch, SignIn } from './entrance';
import { Frame } from './frame';
import { usePreferences } from './preferences';

const LIST_AGAIN_MS = { empty: 3000, filled: 60_000 };

async function readInstitutions(signal: AbortSignal): Promise<InstitutionEntry[]> {
  const all: InstitutionEntry[] = [];
  let cursor: string | undefined;
  do {
    const page = await get<Page<InstitutionEntry>>(withQuery('/v1/institutions', { limit: 1000, cursor }), signal);
    all.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return all;
}

function SignedIn(): ReactNode {
  const [root, id] = useAddress().segments;
  const query = useQuery({
    queryKey: ['fixed', 'entrance'],
    queryFn: async ({ signal }) => {
      const [me, institutions] = await Promise.all([get<Me>('/v1/me', signal), readInstitutions(signal)]);
      return { me, institutions };
    },
    refetchInterval: ({ state }) => LIST_AGAIN_MS[state.data?.institutions.length ? 'filled' : 'empty'],
  });
  const { data } = query;
  const chosen = root === 'i' ? id : undefined;
  const first = data?.institutions.find(({ type }) => type === 'bank') ?? data?.institutions[0];
  useEffect(() => {
    if (chosen === undefined && first) navigate(joinPath('i', first.id), { replace: true });
  }, [chosen, first]);

  if (!data || chosen === undefined)
    return (
      <Porch>
        <Loaded query={query}>{() => !first && <FirstInstitution />}</Loaded>
      </Porch>
    );
  return (
    <PlaceContext value={placeOf(chosen, data.me)}>
      <Frame key={chosen} institutions={data.institutions} />
    </PlaceContext>
  );
}

export function App(): ReactNode {
  usePreferences();
  const { token, refused } = useStore(SESSION);
  return token === null ? <SignIn refused={refused} /> : <SignedIn key={token} />;
}
