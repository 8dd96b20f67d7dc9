export type ServiceName =
  'ingestion' | 'credit-risk' | 'op-risk' | 'own-funds' | 'large-exposures' | 'alerts' | 'reporting' | 'gateway';

/** A question that one service answers. Request and response are plain JSON. */
export interface Query<Request, Response> {
  readonly service: ServiceName;
  readonly pattern: string;
  /** Carries the types; never set. */
  readonly signature?: (request: Request) => Response;
}

export type RequestOf<Q> = Q extends Query<infer Request, unknown> ? Request : never;
export type ResponseOf<Q> = Q extends Query<never, infer Response> ? Response : never;

export function defineQuery<Request, Response>(service: ServiceName, name: string): Query<Request, Response> {
  return { service, pattern: `${service}.${name}` };
}

export interface AboutInstitution {
  readonly institution: string;
}

export interface PageRequest {
  readonly cursor?: string;
  readonly limit: number;
}

export interface Page<Item> {
  readonly items: readonly Item[];
  /** The cursor of the next page; null on the last. */
  readonly next: string | null;
}
