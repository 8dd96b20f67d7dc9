import { randomUUID } from 'node:crypto';
import type { Alert, Page, Receipt, Summary } from '@kapital/contracts';
import { openAlertStream } from '../../src/client/alert-stream';
import { ApiClient, institutionPath } from '../../src/client/api-client';
import type { LiveSystem } from './system';

export type WireRecord = Record<string, string | number | boolean | undefined>;

/** One institution of its own in a running system, so that tests can share the system. */
export class Bank {
  readonly client: ApiClient;
  readonly path: string;

  constructor(
    readonly system: Pick<LiveSystem, 'url' | 'token'>,
    readonly id = `bank-${randomUUID()}`,
  ) {
    this.client = new ApiClient(system.url, system.token);
    this.path = institutionPath(id);
  }

  /** A bank of mid-2012 with a capital of 100 million, so that a quarter of it is 25 million. */
  static async open(
    system: Pick<LiveSystem, 'url' | 'token'>,
    records: WireRecord[] = [],
    institution: WireRecord = {},
  ) {
    const bank = new Bank(system);
    const { rejected } = await bank.send([bank.record(institution), shares('100000000'), ...records]);
    if (rejected.length > 0) throw new Error(JSON.stringify(rejected));
    return bank;
  }

  record(fields: WireRecord = {}): WireRecord {
    return { kind: 'institution', id: this.id, type: 'bank', reporting_date: '2012-06-30', ...fields };
  }

  send(records: WireRecord[] | string, query = '?wait=true') {
    return this.post<Receipt>(`/records${query}`, records);
  }

  post<Answer>(route: string, body: unknown = {}) {
    return this.client.json<Answer>(this.path + route, { body });
  }

  get<Answer>(route: string) {
    return this.client.json<Answer>(this.path + route);
  }

  /** The bare answer, whatever its status. */
  fetch(route: string, init: RequestInit = {}) {
    return fetch(this.system.url + this.path + route, {
      ...init,
      headers: { authorization: `Bearer ${this.system.token}`, ...init.headers },
    });
  }

  summary() {
    return this.get<Summary>('/summary');
  }

  /** The result once everything sent so far has gone through. */
  async result() {
    await this.get('/freshness?wait_ms=100000');
    const { freshness, ...result } = await this.summary();
    if (!freshness.settled) throw new Error(`Not settled: ${JSON.stringify(freshness)}`);
    return result;
  }

  async alerts(status = 'open', type?: string) {
    const { items } = await this.get<Page<Alert>>(`/alerts?status=${status}&limit=1000`);
    return items.filter((alert) => type === undefined || alert.type === type);
  }

  /** The first `count` events of the given type, from `lastEventId` or else from now. */
  async listen(type: string, count: number, lastEventId?: string) {
    const stop = new AbortController();
    const stream = await openAlertStream(this.client, this.id, stop.signal, lastEventId);
    const collect = async () => {
      const events = [];
      for await (const event of stream) if (event.alert.type === type && events.push(event) === count) break;
      stop.abort();
      return events;
    };
    return { events: collect() };
  }
}

export const shares = (amount: string): WireRecord => ({
  kind: 'capital_item',
  id: 'shares',
  type: 'ordinary_shares',
  amount,
});
export const party = (id: string, fields: WireRecord = {}): WireRecord => ({
  kind: 'counterparty',
  id,
  type: 'corporate',
  ...fields,
});
export const loan = (id: string, counterparty_id: string, amount: string, fields: WireRecord = {}): WireRecord => ({
  kind: 'exposure',
  id,
  counterparty_id,
  type: 'loan',
  amount,
  ...fields,
});
