import { absolute, groupBy, type Money } from '@kapital/domain';
import { codeTable, partyOf, type FireRecord, type Output } from './fire-record';
import { claimFields, pledgedSecurityFields, SECURITY_TYPES, type Batch } from './lending';
import { addRatings } from './parties';

const CAPITAL_TYPES = codeTable({
  ordinary_shares: 'ce_tier_1',
  tier1_hybrid: 'add_tier_1',
  subordinated_debt: 'tier_2',
  short_subordinated_debt: 'tier_3',
});
const FINANCING_TYPES = codeTable({
  reverse_repo: 'rev_repo buy_sell_back stock_borrow bond_borrow',
  margin_loan: 'margin_loan',
  repo: 'repo sell_buy_back',
  securities_lent: 'stock_loan bond_loan',
});
const MARGIN_PURPOSES: readonly unknown[] = [
  'variation_margin',
  'independent_collateral_amount',
  'derivative_collateral',
  'collateral',
  'default_fund',
  'single_collateral_pool',
];

const valueOf = (security: FireRecord): Money | undefined => security.amount('balance') ?? security.amount('mtm_dirty');
const neededValueOf = (security: FireRecord): Money =>
  valueOf(security) ?? security.refuse('balance', 'is missing, and so is mtm_dirty; give one of them');

function addCapital(security: FireRecord, tier: string, output: Output): void {
  const type = CAPITAL_TYPES.get(tier);
  if (!type)
    return output.leaveOut(
      security,
      `it was left out, since capital_tier ${tier} has no match; give it in capital_items`,
    );
  output.add(security, 'capital_item', {
    id: security.id,
    type,
    currency: security.currency,
    amount: neededValueOf(security),
    issue_date: security.date('issue_date') ?? security.date('start_date'),
    maturity_date: security.date('maturity_date') ?? security.date('end_date'),
  });
}

function addHeld(security: FireRecord, type: string, batch: Batch, output: Output): void {
  const amount = neededValueOf(security);
  const fields = claimFields(security, batch);
  if (type === 'equity') {
    const { currency, book } = security;
    if (amount < 0n) return output.leaveOut(security, 'it was left out as a short position');
    output.leaveOut(
      security,
      'FIRE does not state the share of the company that is held; give share_pct in holdings if it is 10 % or more',
    );
    return output.add(security, 'holding', {
      id: security.id,
      counterparty_id: partyOf(security, 'issuer_id'),
      currency,
      amount,
      book,
    });
  }
  const isCash = type === 'cash' && !security.text('customer_id');
  // Cash that is still to arrive is stated below zero, with the day on which it is due.
  if (isCash && fields['maturity_date'])
    return output.add(security, 'exposure', { ...fields, type: 'other_asset', amount: absolute(amount) });
  if (isCash) return output.add(security, 'exposure', { ...fields, type, amount });
  const party =
    security.isOffBalance || type === 'cash'
      ? partyOf(security, 'customer_id')
      : partyOf(security, 'issuer_id', 'customer_id');
  output.add(security, 'exposure', {
    ...fields,
    counterparty_id: party,
    type: type === 'cash' ? 'deposit' : type,
    amount,
  });
  addRatings(security, 'exposure_id', batch.exposureIdOf(security), output);
}

function addSecurity(security: FireRecord, batch: Batch, output: Output): void {
  const [code, side, tier, purpose] = ['type', 'asset_liability', 'capital_tier', 'purpose'].map((name) =>
    security.text(name),
  );
  const type = SECURITY_TYPES.get(code);
  const leaveOut = (why: string, gap = false): void => output.leaveOut(security, `it was left out, since ${why}`, gap);
  if (purpose === 'reference' || (!side && valueOf(security) === undefined))
    return leaveOut('it only describes a security, and is no position');
  if (purpose === 'custody') return leaveOut('it is held for a client');
  if (tier && side && side !== 'asset') return addCapital(security, tier, output);
  if (MARGIN_PURPOSES.includes(purpose)) {
    if (side === 'asset')
      return leaveOut('posted margin is not imported; give the claim on its holder in exposures', true);
    return leaveOut('margin received is not imported; give it in protections to lower the exposure');
  }
  const contingent = /guarantee|letter_of_credit/.test(type ?? '');
  if ((side ?? 'asset') !== 'asset' && !contingent && !security.isOffBalance)
    return leaveOut(`it is no asset (asset_liability is ${side})`);
  if (!type || (security.isOffBalance && !contingent))
    return leaveOut(`its type (${code ?? 'none'}) has no match; give it in exposures`, true);
  if (contingent && side === 'asset' && security.isOffBalance)
    return leaveOut('it is a guarantee received; give it in protections');
  addHeld(security, type, batch, output);
}

/** The leg that the institution gives is the exposure, and the leg that it gets is the collateral. */
function addFinancing(leg: FireRecord, legs: readonly FireRecord[], batch: Batch, output: Output): void {
  const type = FINANCING_TYPES.get(leg.text('sft_type'));
  if (!type) return output.leaveOut(leg, `it was left out, since sft_type ${leg.text('sft_type')} has no match`, true);
  const givesCash = type === 'reverse_repo' || type === 'margin_loan';
  const isCash = (each: FireRecord): boolean => each.values['movement'] === 'cash';
  const given = legs.filter((each) => isCash(each) === givesCash);
  const amount = absolute(neededValueOf(leg));
  if (given.includes(leg)) {
    const asset = givesCash
      ? {}
      : {
          issuer_id: leg.text('issuer_id'),
          asset_maturity_date: leg.date('maturity_date'),
          asset_type: SECURITY_TYPES.get(leg.text('type')) === 'equity' ? 'equity' : undefined,
        };
    return output.add(leg, 'exposure', {
      ...claimFields(leg, batch),
      counterparty_id: partyOf(leg, 'customer_id'),
      type,
      amount,
      ...asset,
    });
  }
  const [secured] = given;
  const sort = givesCash ? pledgedSecurityFields(leg) : { type: 'cash' };
  if (!secured || given.length > 1)
    return output.leaveOut(leg, 'it was left out, since its deal_id does not lead to exactly one other leg', !secured);
  if (!sort) return output.leaveOut(leg, 'it was left out, since it is not eligible collateral');
  output.add(leg, 'protection', {
    id: `leg:${leg.id}`,
    exposure_id: batch.exposureIdOf(secured),
    ...sort,
    currency: leg.currency,
    value: amount,
  });
  if (givesCash) addRatings(leg, 'protection_id', `leg:${leg.id}`, output);
}

export function addSecurities(securities: readonly FireRecord[], batch: Batch, output: Output): void {
  const dealOf = ({ values }: FireRecord): string | undefined =>
    values['sft_type']
      ? JSON.stringify([
          values['sft_type'],
          values['deal_id'] ?? [values['customer_id'], values['start_date'], values['end_date']],
        ])
      : undefined;
  const deals = groupBy(securities, dealOf);
  for (const security of securities) {
    const legs = deals.get(dealOf(security) ?? '');
    output.attempt(security, () =>
      legs ? addFinancing(security, legs, batch, output) : addSecurity(security, batch, output),
    );
  }
}
