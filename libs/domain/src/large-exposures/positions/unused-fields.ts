import { sumOf } from '../../values/money';
import { post } from '../amounts';
import { declaredExemption, legacyExemption } from './exemptions';
import type { Account, MeasureLaw } from './ledger';
import { isStressed } from './reliefs';
import type { Item } from './trading-book';

function postUnused(field: string, { legs }: Item, { tally }: Account): void {
  post(
    tally,
    `unused.${field}`,
    sumOf(legs, (leg) => leg.amount),
  );
}

/** Marks the fields that had no effect. The judge tells of them where it matters, which is when the group is large. */
export function postUnusedFields(item: Item, account: Account, law: MeasureLaw): void {
  const { record, working, legs } = item;
  const { exposure } = working;
  const claimed = record.limit_exemption;
  if (claimed !== undefined && !legs.some((leg) => declaredExemption(claimed, leg, account.party, law)))
    postUnused(`limit_exemption ${claimed}`, item, account);
  if (exposure?.legacy_exempt_pct !== undefined && !legacyExemption(exposure, account.party, law))
    postUnused('legacy_exempt_pct', item, account);
  if (exposure?.underlying_issuer_id !== undefined && !law.rules.derivativeIssuers)
    postUnused('underlying_exposure', item, account);
  if (!working.trading && record.short_amount) postUnused('short_amount', item, account);
  if (!working.trading && record.underwriting_date !== undefined) postUnused('underwriting_date', item, account);
  for (const cover of working.covers)
    if (cover.protection.stressed_value !== undefined && !isStressed(cover, law))
      post(account.tally, 'unused.stressed_value', cover.value);
}
