import { bookOf, type Row, type Rows } from '../../test/book-of';
import { calculate } from '../book/calculate';
import { consolidate } from '.';

const DATE = { reporting_date: '2012-06-30' };
const member = (id: string, rows: Rows, institution: Row = {}) =>
  bookOf({ ...DATE, id, consolidated_in: 'OTHER, GROUP', ...institution }, rows);
const group = (rows: Rows = {}) =>
  bookOf(
    { ...DATE, id: 'GROUP', consolidated: true },
    {
      member: [{ id: 'PARENT' }, { id: 'SUB', counterparty_id: 'C-SUB' }],
      capital_item: [{ type: 'ordinary_shares', amount: 100e6 }],
      ...rows,
    },
  );
const firm = { id: 'FIRM', type: 'corporate' };
const loan = (counterparty_id: string, amount: number, id = 'L1') => ({ id, counterparty_id, type: 'loan', amount });

test("members' loans to one client add up against the group's own capital (large-exposures-2010 Art. 17(2))", () => {
  const books = ['PARENT', 'SUB'].map((id) =>
    member(id, {
      counterparty: [firm],
      exposure: [loan('FIRM', 13e6)],
      capital_item: [{ type: 'ordinary_shares', amount: 70e6 }],
    }),
  );
  const result = calculate(consolidate(group(), books), { detail: true });
  expect(result.large_exposures).toMatchObject({
    capital: '100000000.00',
    groups: [{ id: 'FIRM', net: '26000000.00', status: 'breach' }],
  });
  expect(result.exposures?.map(({ id }) => id)).toEqual(['PARENT/L1', 'SUB/L1']);
});

test("intragroup loans, holdings and guarantees go; cash at a member bank is the group's own", () => {
  const parent = member('PARENT', {
    counterparty: [{ id: 'C-SUB', type: 'institution' }],
    exposure: [loan('C-SUB', 50e6)],
    holding: [{ counterparty_id: 'C-SUB', amount: 9e6, share_pct: 100 }],
  });
  const sub = member('SUB', {
    counterparty: [firm, { id: 'PARENT', type: 'institution' }],
    rating: [{ counterparty_id: 'PARENT', agency: 'step', grade: 1 }],
    exposure: [loan('FIRM', 1000)],
    protection: [
      { exposure_id: 'L1', type: 'guarantee', provider_id: 'PARENT', value: 1000 },
      { exposure_id: 'L1', type: 'cash', provider_id: 'PARENT', value: 300 },
    ],
  });
  const result = calculate(consolidate(group(), [parent, sub]));
  expect(result.credit_risk?.rwa).toBe('700.00');
  expect(result.own_funds?.total).toBe('100000000.00');
});

test("a member's amounts stay in its own currency", () => {
  const books = [
    member('PARENT', {}),
    member('SUB', { counterparty: [firm], exposure: [loan('FIRM', 750)] }, { currency: 'HRK' }),
  ];
  expect(calculate(consolidate(group({ fx_rate: [{ id: 'HRK', rate: 7.5 }] }), books)).credit_risk?.rwa).toBe('100.00');
});

test("one member's word that a client is insolvent holds for all, unless the group's own record says otherwise", () => {
  const books = [
    member('PARENT', { counterparty: [firm], exposure: [loan('FIRM', 100)] }),
    member('SUB', { counterparty: [{ ...firm, insolvent: true }] }),
  ];
  expect(calculate(consolidate(group(), books)).credit_risk?.rwa).toBe('150.00');
  expect(calculate(consolidate(group({ counterparty: [firm] }), books)).credit_risk?.rwa).toBe('100.00');
});

test('a member that does not name the group, or is of another date, is a gap', () => {
  const books = [
    member('PARENT', {}, { reporting_date: '2012-03-31' }),
    member('SUB', { exposure: [loan('FIRM', 1)] }, { consolidated_in: 'OTHER' }),
  ];
  const { credit_risk, notices } = calculate(consolidate(group(), books));
  expect(credit_risk).toBeNull();
  expect(notices.filter(({ code }) => code.startsWith('member'))).toMatchObject([
    { code: 'member_date_differs', subject: 'PARENT', gap: true },
    { code: 'member_missing', subject: 'SUB', gap: true },
  ]);
});
