import type { Summary } from '@kapital/contracts';
import { createContext, use } from 'react';
import { joinPath } from '../api/client';

export interface Me {
  readonly name: string;
  readonly role: string;
}

/** The institution on screen, and who is looking at it. */
export interface Place {
  readonly id: string;
  readonly me: Me;
  /** A route of the institution's API. */
  readonly api: (...segments: readonly string[]) => string;
  /** One of the institution's pages. */
  readonly page: (...segments: readonly string[]) => string;
  /** Only hides what the server would refuse anyway. */
  readonly maySend: boolean;
  readonly mayDecide: boolean;
}

export interface PageProps {
  readonly summary: Summary;
  /** What follows the section's name in the address. */
  readonly rest: readonly string[];
}

export function placeOf(id: string, me: Me): Place {
  return {
    id,
    me,
    api: (...segments) => joinPath('v1', 'institutions', id, ...segments),
    page: (...segments) => joinPath('i', id, ...segments),
    maySend: me.role !== 'viewer',
    mayDecide: me.role === 'risk_officer' || me.role === 'administrator',
  };
}

export const PlaceContext = createContext<Place | undefined>(undefined);

export function usePlace(): Place {
  const place = use(PlaceContext);
  if (!place) throw new Error('This view belongs inside an institution.');
  return place;
}
