import { bookOf, calculate, InvalidRecords, type SourceRecord } from '.';

const bank: SourceRecord = { kind: 'institution', id: 'B', type: 'bank', reporting_date: '2012-06-30' };
const asset = (amount: string, more = {}): SourceRecord => ({
  kind: 'exposure',
  id: 'F',
  type: 'fixed_asset',
  amount,
  ...more,
});
const rwaOf = (...records: SourceRecord[]) => calculate(bookOf([bank, ...records])).credit_risk?.rwa;

test('the highest version wins, and without one the later record', () => {
  expect(rwaOf(asset('2', { version: 2 }), asset('1', { version: 1 }))).toBe('2.00');
  expect(rwaOf(asset('2', { version: 2 }), asset('3'), asset('2', { version: 2 }))).toBe('3.00');
  expect(rwaOf(asset('2'), { kind: 'exposure', id: 'F', deleted: true })).toBeUndefined();
});

test('every fault is reported, a misspelt field and a conflict among them', () => {
  const faulty = () =>
    bookOf([bank, asset('1O'), asset('1', { provison: '1' }), asset('1', { version: 1 }), asset('2', { version: 1 })]);
  expect(faulty).toThrow(InvalidRecords);
  expect(faulty).toThrow(/record 1: amount .*\nrecord 2: exposure.provison .*\nrecord 4: version/);
});
