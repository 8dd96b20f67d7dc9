import { fromWireFields, SubmissionReader } from '@kapital/contracts';
import { addRecord, emptyBook, KIND_NAMES, KINDS, type Book, type Field, type KindName } from '@kapital/domain';
import fc from 'fast-check';
import type { WireRecord } from './bank';

// Few ids, so that records often replace, refer to and move between one another. The odd ones try escaping and ordering.
const PARTIES = ['SI', 'HU', 'A', 'B', 'C', 'D', 'E', 'F', '__proto__', 'Č "x"\\', '\u{1F3E6}', '\uFF21'];
const ids = (prefix: string, count: number) => Array.from({ length: count }, (_, at) => `${prefix}${at + 1}`);
const IDS: Partial<Record<KindName, string[]>> = {
  counterparty: PARTIES,
  exposure: ids('E', 24),
  protection: ids('P', 10),
  rating: ids('R', 10),
  link: ids('K', 8),
  fx_rate: ['USD', 'HUF', 'EUR'],
  figure: ['market_risk_requirement', 'settlement_risk_requirement', 'payment_volume', 'total_regular_contributions'],
};
const FREQUENCIES: Partial<Record<KindName, number>> = {
  exposure: 16,
  counterparty: 10,
  protection: 8,
  rating: 5,
  link: 5,
  capital_item: 3,
  holding: 2,
  income: 2,
  fx_rate: 2,
  institution: 2,
};
const DATES = [
  '2005-01-15',
  '2009-12-31',
  '2012-01-15',
  '2012-08-15',
  '2013-06-30',
  '2017-01-15',
  '2026-03-31',
  '2035-01-15',
];

export const REPORTING_DATES = {
  'si-2007': ['2012-06-30', '2012-12-31', '2013-01-01', '2010-06-30'],
  'every rule set': [
    '1998-01-01',
    '2001-06-30',
    '2013-12-31',
    '2014-01-01',
    '2021-06-27',
    '2021-06-28',
    '2024-12-31',
    '2025-01-01',
    '2026-12-31',
  ],
};

const oneOf = <T>(values: readonly T[]) => fc.constantFrom(...values);
const mostly = <T>(usual: fc.Arbitrary<T>, other: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: usual, weight: 3 }, { arbitrary: other, weight: 1 });

// From a few euros to tens of millions, so that both retail tests and the limits are crossed in both directions.
const amount = fc
  .tuple(oneOf([10, 1e3, 1e5, 1e6, 1e6, 3e7, 3e7]), fc.integer({ min: 0, max: 1000 }), fc.integer({ min: 10, max: 99 }))
  .map(([scale, share, cents]) => `${Math.round((scale * share) / 1000)}.${cents}`);

const BY_TYPE: Record<Field['type'], (field: Field) => fc.Arbitrary<string | number | boolean>> = {
  id: (field) => oneOf(IDS[field.refers ?? 'counterparty']!),
  text: () => oneOf(['Alfa', 'EIB', 'tab\there']),
  money: (field) =>
    field.signed
      ? mostly(
          amount,
          mostly(
            amount,
            amount.map((text) => `-${text}`),
          ),
        )
      : amount,
  percent: () => oneOf([1.5, 5, 10, 25, 60, 100]),
  decimal: () => oneOf(['0.8', '1.0713', '1.25']),
  integer: () => oneOf([1, 3, 91, 200]),
  number: () => oneOf([0.5, 1, 2]),
  boolean: () => fc.boolean(),
  date: () => oneOf(DATES),
  currency: () => oneOf(['EUR', 'USD', 'HUF']),
  country: () => oneOf(['SI', 'HU', 'US', 'ZZ']),
  choice: (field) => oneOf(field.values!),
};

const BY_NAME: Record<string, fc.Arbitrary<string | number>> = {
  'institution.type': mostly(fc.constant('bank'), oneOf(['bank', 'savings_bank', 'brokerage'])),
  'counterparty.type': mostly(
    oneOf(['corporate', 'individual', 'individual', 'institution', 'central_government']),
    oneOf(KINDS.counterparty.fields['type']!.values!),
  ),
  'exposure.type': fc.oneof(fc.constant('loan'), oneOf(KINDS.exposure.fields['type']!.values!)),
  'capital_item.type': fc.oneof(fc.constant('reserves'), oneOf(KINDS.capital_item.fields['type']!.values!)),
  'rating.agency': fc.constant('step'),
  'rating.grade': oneOf(['1', '1', '2', '3', '4', '6']),
  'income.year': oneOf([2009, 2010, 2011, 2012, 2013, 2023, 2024, 2025]),
};

/** Driven by the field tables, so that a new kind or field is tried as soon as it exists. */
function recordOf(kind: KindName, institution: string, dates: readonly string[]): fc.Arbitrary<WireRecord> {
  const fields = Object.entries(KINDS[kind].fields).map(([name, field]) => {
    if (name === 'id') return [name, oneOf(kind === 'institution' ? [institution] : (IDS[kind] ?? ids(kind, 5)))];
    if (name === 'reporting_date') return [name, oneOf(dates)];
    const value = BY_NAME[`${kind}.${name}`] ?? BY_TYPE[field.type](field);
    if (field.required) return [name, value];
    const present = field.refers
      ? kind === 'exposure' && name !== 'counterparty_id'
        ? 2
        : 12
      : ['rule_set', 'currency'].includes(name) && kind === 'institution'
        ? 1
        : 4;
    return [
      name,
      fc.oneof({ arbitrary: fc.constant(undefined), weight: 20 - present }, { arbitrary: value, weight: present }),
    ];
  });
  const isValid = (record: WireRecord) => !('faults' in new SubmissionReader().read(record, institution));
  // A kind whose rules random values seldom meet becomes a deletion after a bounded number of tries.
  return fc.infiniteStream(fc.record(Object.fromEntries(fields)) as fc.Arbitrary<WireRecord>).map((candidates) => {
    for (let tries = 0; ; tries += 1) {
      const record = { kind, ...candidates.next().value };
      if (isValid(record)) return record;
      if (tries === 300) return { kind, id: record.id, deleted: true };
    }
  });
}

export interface RandomStream {
  /** In order of arrival: versions shuffled, with duplicates and deletions. */
  readonly requests: WireRecord[][];
  /** The highest version of each record. */
  readonly book: Book;
}

export function bookFrom(records: readonly WireRecord[], institution: string): Book {
  const book = emptyBook();
  const latest = new Map(records.map((record) => [`${record['kind']} ${record['id']}`, record]));
  for (const record of latest.values()) {
    const read = new SubmissionReader().read(record, institution);
    if ('faults' in read) throw new Error(JSON.stringify(read));
    if (read.fields) addRecord(book, read.kind, fromWireFields(read.kind, read.fields));
  }
  return book;
}

export function randomStream(seed: number, institution: string, dates: readonly string[], length = 250): RandomStream {
  const sample = <T>(arbitrary: fc.Arbitrary<T>, count: number, salt: number) =>
    fc.sample(arbitrary, { seed: seed * 10 + salt, numRuns: count, unbiased: true });
  const change = fc.oneof(
    ...KIND_NAMES.map((kind) => ({
      weight: FREQUENCIES[kind] ?? 1,
      arbitrary: fc
        .tuple(recordOf(kind, institution, dates), fc.nat(9))
        .map(([record, roll]) =>
          roll === 0 && kind !== 'institution' ? { kind, id: record['id'], deleted: true } : record,
        ),
    })),
  );
  const start = [
    { kind: 'institution', id: institution, type: 'bank', reporting_date: dates[0] },
    { kind: 'capital_item', id: 'shares', type: 'ordinary_shares', amount: '60000000' },
    // A retail pool of some size, so that the 0.2 % line falls among the random amounts.
    ...ids('retail', 40).flatMap((id, at) => [
      { kind: 'counterparty', id, type: 'individual' },
      {
        kind: 'exposure',
        id,
        counterparty_id: id,
        type: 'loan',
        amount: String(at < 25 ? 900_000 : 44_000 + 450 * (at - 25)),
      },
    ]),
  ];
  const history: WireRecord[] = [...start, ...sample(change, length, 1)].map((record, version) => ({
    ...record,
    version,
  }));
  // Mostly in order, or the first arrivals would already be the final book and little would change after them.
  const delays = sample(
    fc.oneof({ arbitrary: fc.nat(3), weight: 4 }, { arbitrary: fc.nat(length), weight: 1 }),
    history.length * 2,
    2,
  );
  const arrivals = [...history, ...history.filter((_, at) => at % 7 === 0)]
    .map((record, at) => ({ record, time: Number(record['version']) + delays[at]! }))
    .sort((a, b) => a.time - b.time)
    .map(({ record }) => record);
  const requests = sample(oneOf([1, 1, 2, 5, 12, 30]), arrivals.length, 3)
    .map((size) => arrivals.splice(0, size))
    .filter((request) => request.length > 0);
  return { requests, book: bookFrom(history, institution) };
}
