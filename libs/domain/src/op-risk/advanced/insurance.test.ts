import type { Row } from '../../../test/book-of';
import { expectNear, opRiskOf } from '../../../test/op-risk-books';

const POLICY = {
  insurer_step: 3,
  start_date: '2012-01-01',
  end_date: '2014-12-31',
  notice_days: 90,
  deductible: 2e5,
  limit: 1e5,
};

function insured(changes: Row[], permission: Row[] = [], institution: Row = {}) {
  const scenario = [{ business_line: 'retail_banking', frequency: 5, mu: 10, sigma: 1 }];
  const insurance_policy = changes.map((change) => ({ ...POLICY, ...change }));
  return opRiskOf({ op_risk_approach: 'advanced', ...institution }, { scenario, insurance_policy, permission });
}

// Panjer recursion in NumPy: 1,009,221 uninsured, 896,549 with the layer, 963,260 with 40 % of it.
test('Art. 22(3)(d): the policy pays its layer of each loss', () => {
  expectNear(insured([{}]).requirement, 896_549);
  expectNear(insured([{ haircut_pct: 60 }]).requirement, 963_260);
});

test('two policies on the same layer earn no more than one', () => {
  expectNear(insured([{}, {}]).requirement, 896_549);
});

test('the annual limit caps what a policy earns', () => {
  expect(insured([{ annual_limit: 1e5 }]).model?.insurance_relief).toBe('100000.00');
});

test.each(['2012-06-30', '2014-01-01'])('the relief is at most 20 %% on %s', (reporting_date) => {
  const { requirement, model } = insured([{ deductible: 0, limit: 1e9, end_date: '2020-01-01' }], [], {
    reporting_date,
  });
  expectNear(requirement, 0.8 * 1_009_221);
  expect(Number(model?.insurance_relief)).toBeLessThanOrEqual(0.2 * Number(model?.before_insurance));
});

test.each([
  ['2013-06-30', 100],
  ['2013-06-29', 99.64],
  ['2013-01-16', 40],
  ['2012-09-29', 0.36],
  ['2012-09-28', 0],
])('Art. 22(3)(a): cover until %s counts at %d %%', (end_date, share) => {
  expect(insured([{ start_date: '2011-01-01', end_date }]).model?.policies[0]?.recognised_pct).toBe(share);
});

test.each([
  [{ insurer_step: 4 }, 'Art. 22(2)'],
  [{ insurer_step: undefined }, 'Art. 22(2)'],
  [{ insurer_authorised: false }, 'Art. 22(2)'],
  [{ end_date: '2012-12-30' }, 'Art. 22(3)(a)'],
  [{ start_date: '2012-07-01' }, 'Art. 22(3)(a)'],
  [{ notice_days: 89 }, 'Art. 22(3)(b)'],
  [{ supervisory_exclusion: true }, 'Art. 22(3)(c)'],
  [{ affiliated: true }, 'Art. 22(3)(e)'],
  [{ other_transfer: true }, 'Art. 22(4)'],
  [{ business_line: 'agency_services' }, 'no cell'],
])('%j fails: %s', (change, reason) => {
  const { model, codes } = insured([change]);
  expect(model?.policies[0]?.reason).toContain(reason);
  expect(model?.insurance_relief).toBe('0.00');
  expect(codes).toContain('insurance_not_recognised');
});

test.each([[{ end_date: '2012-12-31' }], [{ affiliated: true, reinsured: true }], [{ other_transfer: true }]])(
  '%j counts',
  (change) => {
    expect(Number(insured([change], [{ type: 'op_risk_other_transfer' }]).model?.insurance_relief)).toBeGreaterThan(0);
  },
);
