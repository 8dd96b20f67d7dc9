import { fromWireFields, SubmissionReader } from '@kapital/contracts';
import { addRecord, calculate, emptyBook } from '@kapital/domain';
import { restlessLoan, sampleBook, sampleUpdates, type SampleRecord } from '.';

const options = { id: 'B', exposures: 6000, seed: 1, reportingDate: '2026-09-30' };

function bookOf(records: Iterable<SampleRecord>) {
  const book = emptyBook();
  const reader = new SubmissionReader();
  for (const record of records) {
    const read = reader.read(record, options.id);
    if ('faults' in read) throw new Error(JSON.stringify(read));
    addRecord(book, read.kind, fromWireFields(read.kind, read.fields!));
  }
  expect(reader.notices).toEqual([]);
  return book;
}

test('a seed gives one book, of about three exposures a borrower, two fifths of them protected', () => {
  expect([...sampleBook(options)]).toEqual([...sampleBook(options)]);
  expect([...sampleBook({ ...options, seed: 2 })]).not.toEqual([...sampleBook(options)]);
  const { exposure, counterparty, protection } = bookOf(sampleBook(options));
  expect(exposure.length / options.exposures).toBeCloseTo(1, 1);
  expect(exposure.length / counterparty.length).toBeCloseTo(3, 0);
  expect(protection.length / exposure.length).toBeCloseTo(0.4, 1);
});

test.each([
  [0, []],
  [5, ['MACESEN']],
])('the bank is sound and complete, and its restless line at %i %% breaches %j', (capitalPct, breached) => {
  const result = calculate(bookOf([...sampleBook(options), restlessLoan(options, capitalPct)]));
  expect(result).toMatchObject({ rule_set: 'crr3', complete: true });
  expect(result.alerts.filter(({ severity }) => severity === 'critical').map(({ subject }) => subject)).toEqual(
    breached,
  );
});

test('updates change exposures that the book holds', () => {
  const ids = new Set(bookOf(sampleBook(options)).exposure.map(({ id }) => id));
  const updates = sampleUpdates(options);
  expect(
    bookOf(Array.from({ length: 200 }, () => updates.next().value)).exposure.filter(({ id }) => ids.has(id)),
  ).toHaveLength(200);
});
