import type { Context } from '../book/context';
import { commonEquityRegime } from '../own-funds/common-equity/regime';
import { noCapitalRules } from '../own-funds/no-rules';
import { paymentsRegime } from '../own-funds/payments/regime';
import type { CapitalRegime } from '../own-funds/regime';
import { threeTierRegime } from '../own-funds/three-tier/regime';
import { twoTierRegime } from '../own-funds/two-tier/regime';
import type { CapitalField } from '../own-funds/unused-inputs';
import type { RuleSetId } from '../records/general';
import { crrOwnFunds } from './crr/own-funds';
import { OWN_FUNDS_1999 } from './si-1999/own-funds';
import { BANK_OWN_FUNDS_2007, SAVINGS_BANK_OWN_FUNDS_2007 } from './si-2007/own-funds-banks';
import { BROKERAGE_OWN_FUNDS_2012, BROKERAGE_OWN_FUNDS_FROM } from './si-2007/own-funds-brokerages';
import { paymentOwnFunds } from './si-payments/own-funds';

function regimeOf2007({ institution, lawDate }: Context): CapitalRegime {
  if (institution.type === 'savings_bank') return threeTierRegime(SAVINGS_BANK_OWN_FUNDS_2007);
  if (institution.type !== 'brokerage') return threeTierRegime(BANK_OWN_FUNDS_2007);
  return lawDate >= BROKERAGE_OWN_FUNDS_FROM.value
    ? threeTierRegime(BROKERAGE_OWN_FUNDS_2012)
    : noCapitalRules(
        `The brokerages' own-funds decision applies from ${BROKERAGE_OWN_FUNDS_FROM.value}, and Kapital does not implement the one before it.`,
      );
}

const REGIMES: Readonly<Record<RuleSetId, (context: Context) => CapitalRegime>> = {
  'si-1999': () => twoTierRegime(OWN_FUNDS_1999),
  'si-2007': regimeOf2007,
  crr: (context) => commonEquityRegime(crrOwnFunds(context)),
  crr3: (context) => commonEquityRegime(crrOwnFunds(context)),
  'si-payments': (context) => paymentsRegime(paymentOwnFunds(context)),
  'si-resolution': () => noCapitalRules('A branch has no own funds of its own.'),
};

const ONLY_1999: readonly CapitalField[] = ['illiquid', 'excess_amount'];
const ONLY_2007: readonly CapitalField[] = ['credit_spread_pct', 'swap_spread_pct', 'call_decided', 'secured_claim'];
const ONLY_CRR: readonly CapitalField[] = [
  'deferred_tax_liability',
  'grandfathering_base',
  'minority_surplus',
  'immaterial',
  'reciprocal',
];

/** The fields of capital items and holdings that each rule set has no use for. */
const IGNORED_FIELDS: Readonly<Record<RuleSetId, readonly CapitalField[]>> = {
  'si-1999': [...ONLY_2007, ...ONLY_CRR, 'step_up_pct', 'ancillary', 'significant_influence'],
  'si-2007': [...ONLY_1999, ...ONLY_CRR],
  crr: [...ONLY_1999, ...ONLY_2007],
  crr3: [...ONLY_1999, ...ONLY_2007, 'ancillary'],
  'si-payments': [...ONLY_1999, ...ONLY_2007, 'ancillary'],
  'si-resolution': [],
};

export function ignoredCapitalFields({ ruleSet, institution }: Context): readonly CapitalField[] {
  // Only the banks' decision measures pledged own shares by the claim.
  return [
    ...new Set<CapitalField>([
      ...IGNORED_FIELDS[ruleSet],
      ...(institution.type === 'brokerage' ? ['secured_claim' as const] : []),
    ]),
  ];
}

export function capitalRegimeOf(context: Context): CapitalRegime {
  return REGIMES[context.ruleSet](context);
}
