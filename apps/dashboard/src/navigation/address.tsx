import type { AnchorHTMLAttributes, MouseEvent, ReactNode } from 'react';
import { Store, useStore } from '../store';

const here = (): string => location.pathname + location.search;
const ADDRESS = new Store(here());
addEventListener('popstate', () => ADDRESS.set(here()));

export function navigate(to: string, { replace = false } = {}): void {
  if (to !== here()) history[replace ? 'replaceState' : 'pushState'](null, '', to);
  ADDRESS.set(here());
}

export interface Address {
  readonly path: string;
  readonly segments: readonly string[];
  readonly query: URLSearchParams;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function useAddress(): Address {
  const { pathname, searchParams } = new URL(useStore(ADDRESS), location.origin);
  return { path: pathname, segments: pathname.split('/').filter(Boolean).map(decoded), query: searchParams };
}

export function Link({ to, ...rest }: { to: string } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactNode {
  const follow = (event: MouseEvent): void => {
    if (event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a {...rest} href={to} onClick={follow} />;
}
