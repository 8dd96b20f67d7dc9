import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTITUTION_TYPES, RULE_SET_IDS } from '@kapital/domain';
import { kapital, ROOT } from './kapital';

const EXAMPLES = join(ROOT, 'examples');

const HEADLINES: Record<string, object> = {
  'bank-2001': {
    rule_set: 'si-1999',
    // Millions: 2,000 + 700 + half of 600, and 700 of debt.
    own_funds: { total: '3700000000.00' },
    // Premises 1,400, a fifth of 3,000, loans 22,000, half of the secured 2,000, a guarantee of 1,500.
    credit_risk: { rwa: '26500000000.00' },
  },
  'bank-2012': {
    rule_set: 'si-2007',
    // Millions: 20 + 6 - 1, and 60 % of 5 with under four years left.
    own_funds: { total: '28000000.00' },
    // Premises 8, bank 3, town 2, the group 6, shops 4 + 1, hotel 2 + 2, port 3, 150 % of 4.5 past due.
    credit_risk: { rwa: '37750000.00' },
    op_risk: { requirement: '450000.00' },
  },
  // A core of 1,190,000 admits 15/85 of itself in hybrids with an incentive.
  'brokerage-2013': { rule_set: 'si-2007', own_funds: { tier1: '1400000.00', tier2: '90000.00' } },
  'savings-bank-2016': {
    rule_set: 'crr',
    // Thousands: 2,100 less 60 of intangibles, their other 40 for want of AT1, and 20 % of 200 of deferred tax.
    own_funds: { cet1: '1960000.00' },
    // Premises 1,200, town 90, farm 300 x 0.7619, default 150, mill 480, home 42 + 30, car 15.
    credit_risk: { rwa: '2235570.00' },
  },
  'bank-2026': {
    rule_set: 'crr3',
    // Thousands: premises 8,000, banks 3,600 + 2,400, town 800, power 3,000 + 225, the group 2,400 + 2,200,
    // hotel 1,980 + 1,500, port 3,000, default 2,100, bakery 228.57, home 33 + 56.25, francs 45, equity 1,300.
    credit_risk: { rwa: '32867820.00' },
    // 12 % of net interest of 2 million and fees of 1 million.
    op_risk: { requirement: '360000.00' },
  },
  group: { rule_set: 'crr3', large_exposures: { groups: [{ id: 'MILL', net: '16000000.00', status: 'breach' }] } },
  'payment-institution': {
    rule_set: 'si-payments',
    own_funds: { tier1: '450000.00', tier2: '150000.00' },
    // 15 million a month: 4 % of 5, 2.5 % of 5 and 1 % of 5.
    adequacy: { requirement: '375000.00' },
  },
  // 2 % of 21 million and 10 % of 900,000.
  'e-money-institution': { rule_set: 'si-payments', adequacy: { requirement: '510000.00' } },
  // 7.5 million: 10 %, 8 % and 6 % of 2.5 each.
  'clearing-company': { rule_set: 'si-payments', adequacy: { requirement: '600000.00' } },
  // 15,000 of 6 million, of a need of 8 million.
  'eu-branch': { rule_set: 'si-resolution', resolution: { ex_ante: '15000.00', ex_post: '20000.00' } },
};

const calc = (name: string, ...options: string[]) =>
  JSON.parse(kapital('calc', join(EXAMPLES, name), '--json', ...options).stdout);

test.each(Object.entries(HEADLINES))('%s is complete and gives its headline', (name, headline) => {
  expect(calc(name)).toMatchObject({ complete: true, ...headline });
});

test('every example is checked, and every rule set and type of institution has one', () => {
  const names = readdirSync(EXAMPLES).filter((name) => name !== 'README.md');
  const types = names.map((name) => JSON.parse(readFileSync(join(EXAMPLES, name, 'institution.json'), 'utf8')).type);
  expect(names.sort()).toEqual(Object.keys(HEADLINES).sort());
  expect(new Set(types)).toEqual(new Set(INSTITUTION_TYPES));
  expect(new Set(Object.values(HEADLINES).map((each) => (each as { rule_set: string }).rule_set))).toEqual(
    new Set(RULE_SET_IDS),
  );
});

test('compare sets bank-2026 under crr beside crr3', () => {
  // Under crr, in thousands: banks 6,000 + 1,200, power 4,000 + 120, the group 2,500 + 2,200, hotel 1,500 + 1,800,
  // home 63 + 45, francs 30, equity 1,000, and the same 14,128.57 for the rest.
  const { stdout } = kapital('compare', join(EXAMPLES, 'bank-2026'), '--from', 'crr', '--to', 'crr3');
  expect(stdout).toMatch(/34,586,570\.00 +32,867,820\.00 +-1,718,750\.00/);
});
