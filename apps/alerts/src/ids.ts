import { Problem } from '@kapital/contracts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Postgres would fail on text that is no UUID; null simply matches nothing. */
export const asUuid = (id: string): string | null => (UUID.test(id) ? id : null);

export function unknown(what: 'alert' | 'subscription' | 'delivery', id: string): Problem {
  return new Problem(404, `unknown-${what}`, `This institution has no ${what} ${JSON.stringify(id)}.`);
}
