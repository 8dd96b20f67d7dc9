import type { Delivery, Page } from '@kapital/contracts';
import { deliverySchema, subscriptionWithSecretSchema } from '@kapital/contracts/schemas';
import { Bank, loan, party } from '../bank';
import { eventually, type LiveSystem } from '../system';

export const BREACH = 'large_exposure_breach';
export const WARNING = 'large_exposure_warning';

/** The risk desk of a bank whose limit on a client is 25 million, with the warning line at 22.5 million. */
export class Desk {
  constructor(readonly bank: Bank) {}

  static async open(system: LiveSystem, name = 'Alfa') {
    return new Desk(await Bank.open(system, [party('A', { name }), party('B')]));
  }

  /** The same desk after a restart. */
  on(system: LiveSystem) {
    return new Desk(new Bank(system, this.bank.id));
  }

  lend(amount: string, client = 'A') {
    return this.bank.send([loan(`L-${client}`, client, amount)]);
  }

  async subscribe(fields: object) {
    const answer = await this.bank.post('/subscriptions', { channel: 'webhook', types: [BREACH], ...fields });
    return subscriptionWithSecretSchema.parse(answer);
  }

  /** The status and the body, whatever they are. */
  async call(method: string, route: string, body: object = {}) {
    const response = await this.bank.fetch(route, {
      method,
      body: method === 'GET' ? undefined : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }

  /** Waits until the deliveries, newest first, are like these. */
  deliveries(expected: Partial<Delivery>[], query = '') {
    return eventually(async () => {
      const { items } = await this.bank.get<Page<Delivery>>(`/deliveries${query}`);
      expect(items.map((item) => deliverySchema.parse(item))).toMatchObject(expected);
      return items;
    }, 20_000);
  }
}
