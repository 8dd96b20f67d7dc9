import type { Headline } from '@kapital/contracts';
import type { Result } from '@kapital/domain';

export function headlineOf({ reporting_date, rule_set, currency, own_funds, credit_risk, adequacy }: Result): Headline {
  return {
    reporting_date,
    rule_set,
    currency,
    own_funds: own_funds?.total ?? null,
    tier1: own_funds?.tier1 ?? null,
    cet1: own_funds?.cet1 ?? null,
    credit_rwa: credit_risk?.rwa ?? null,
    total_rwa: adequacy?.total_rwa ?? null,
    requirement: adequacy?.requirement ?? null,
    surplus: adequacy?.surplus ?? null,
    ratio_pct: adequacy?.ratio_pct ?? null,
    tier1_ratio_pct: adequacy?.tier1_ratio_pct ?? null,
    cet1_ratio_pct: adequacy?.cet1_ratio_pct ?? null,
  };
}
