import { setTimeout as sleep } from 'node:timers/promises';
import { toWireFields, type HistoryEntry, type WireFields } from '@kapital/contracts';
import { KIND_NAMES, type Book } from '@kapital/domain';
import { asJson, expectToEqualCalc } from '../equals-calc';
import { Bank, loan, party, shares, type WireRecord } from '../bank';
import { bookFrom, randomStream, REPORTING_DATES } from '../random-stream';
import { eventually } from '../system';
import type { Deployment } from './deployment';
import { inbound } from './kafka-client';

const PAUSE_FIRST_MS = 50;
const PAUSE_MAX_MS = 1000;
const PATIENCE_MS = 200_000;

const byVersion = (a: WireRecord, b: WireRecord) => Number(a['version'] ?? 0) - Number(b['version'] ?? 0);
const byKey = (entries: { kind: string; fields: WireFields }[]) =>
  Object.fromEntries(entries.map(({ kind, fields }) => [`${kind} ${fields['id']}`, fields]));
const recordsOf = (book: Book) =>
  KIND_NAMES.flatMap((kind) => book[kind].map((record) => ({ kind, fields: toWireFields(kind, record) })));

/** One institution's senders, one over HTTP and one over Kafka, with a note of all that was acknowledged. */
export class Traffic {
  readonly bank: Bank;
  private readonly acknowledged: WireRecord[] = [];
  private readonly swings: string[] = [];
  private readonly requests: WireRecord[][];
  private step = 0;

  /** With a seed it also sends a random stream, of `length` records. Without, its one large client is always in breach. */
  constructor(
    private readonly system: Deployment,
    id: string,
    random?: { seed: number; length: number },
  ) {
    this.bank = new Bank(system, id);
    this.requests = random ? randomStream(random.seed, id, REPORTING_DATES['si-2007'], random.length).requests : [];
  }

  async open() {
    const start = [
      this.bank.record(),
      shares('100000000'),
      party('BIG'),
      party('SWING'),
      loan('BIG', 'BIG', '90000000'),
    ];
    await this.overHttp(start);
  }

  /** Sends for as long as `goOn` says, each record again and again until it is acknowledged. */
  async run(goOn: () => boolean) {
    const repeat = async (send: (step: number) => Promise<void>) => {
      // The pause grows, so that a slow machine is not also given more to do.
      for (let pauseMs = PAUSE_FIRST_MS; goOn(); pauseMs = Math.min(PAUSE_MAX_MS, pauseMs + 20)) {
        await send((this.step += 1));
        await sleep(pauseMs);
      }
    };
    await Promise.all([
      repeat((step) => this.overHttp([loan(`http-${step}`, 'BIG', `${step}.01`), ...(this.requests.shift() ?? [])])),
      repeat((step) => this.overKafka(step)),
    ]);
  }

  async expectNothingLost() {
    const book = bookFrom(this.acknowledged.toSorted(byVersion), this.bank.id);
    await eventually(async () => {
      const logged = await this.all<{ kind: string; fields: WireFields }>('/log/book');
      expect(asJson(byKey(logged))).toEqual(asJson(byKey(recordsOf(book))));
    }, PATIENCE_MS);
    // Had any message been applied twice, the history would show an old amount coming back.
    const history = await this.all<HistoryEntry>('/records/exposure/SWING/history');
    expect(history.map(({ fields }) => fields?.['amount']).reverse()).toEqual(this.swings);
    await expectToEqualCalc(this.bank, book);
  }

  private async all<Item>(route: string) {
    const items: Item[] = [];
    for await (const item of this.bank.client.items<Item>(`${this.bank.path}${route}?limit=1000`)) items.push(item);
    return items;
  }

  private async overHttp(records: WireRecord[]) {
    expect((await eventually(() => this.bank.send(records, ''), PATIENCE_MS)).rejected).toEqual([]);
    this.acknowledged.push(...records);
  }

  /** Without versions. The one loan swings across the limit and back. */
  private async overKafka(step: number) {
    const amount = String((this.swings.length % 2 === 0 ? 40_000_000 : 1_000_000) + step);
    const records = [loan('SWING', 'SWING', amount), loan(`kafka-${step}`, 'BIG', `${step}.02`)];
    await this.system.kafka.send(records.map((record) => inbound(this.bank, record)));
    this.acknowledged.push(...records);
    this.swings.push(amount);
  }
}
