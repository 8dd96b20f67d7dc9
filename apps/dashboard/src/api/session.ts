import { Store } from '../store';

const KEY = 'kapital.token';

export interface Session {
  readonly token: string | null;
  /** The server stopped accepting the last token. */
  readonly refused?: boolean;
}

export const SESSION = new Store<Session>({ token: sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) });

function forget(): void {
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(KEY);
}

export function signIn(token: string, remember: boolean): void {
  forget();
  (remember ? localStorage : sessionStorage).setItem(KEY, token);
  SESSION.set({ token });
}

export function signOut(refused = false): void {
  forget();
  SESSION.set({ token: null, refused });
}

function takeTokenFromAddress(): void {
  // A plus sign in a token is no space.
  const token = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('token');
  if (!token) return;
  history.replaceState(null, '', location.pathname + location.search);
  signIn(token, true);
}

/** Any address that ends in `#token=…` signs in. A fragment never reaches a server or its log. */
export function acceptTokenLinks(): void {
  takeTokenFromAddress();
  addEventListener('hashchange', takeTokenFromAddress);
}
