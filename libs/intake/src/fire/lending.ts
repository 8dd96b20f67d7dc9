import {
  absolute,
  atLeastZero,
  daysBetween,
  roundToCent,
  shareOf,
  sumOf,
  type IsoDate,
  type Money,
} from '@kapital/domain';
import { codeTable, partyOf, type Fields, type FireRecord, type Output } from './fire-record';
import { addRatings } from './parties';

/** What the translation of one record may need to know about the others. */
export interface Batch {
  readonly reportingDate: IsoDate | undefined;
  /** The record's id, made unique where another sort of exposure has it too. */
  exposureIdOf(record: FireRecord): string;
  find(schema: string, id: string | undefined): FireRecord | undefined;
}

const LOAN_TYPES = codeTable({ lease: 'financial_lease', deposit: 'nostro cd vostro time_deposit call money_market' });
const COLLATERAL_TYPES = codeTable({
  residential_property:
    'residential_property single_family multifamily condo co_op townhouse one_unit two_units three_units four_units manufactured_house planned_unit_dev',
  commercial_property:
    'commercial_property immovable_property resi_mixed_use office retail industrial warehouse hospitality healthcare',
  cash: 'cash',
  guarantee: 'guarantee',
  life_policy: 'life_policy',
  security: 'security',
});
export const SECURITY_TYPES = codeTable({
  bond: 'bond treasury frn mtn emtn commercial_paper cd debt index_linked convertible_bond struct_note bill_of_exchange',
  covered_bond: 'covered_bond',
  equity: 'equity share share_agg common main_index_equity speculative_unlisted pref_share',
  fund_unit:
    'ciu_abs_oth ciu_cash_cb ciu_corp_bond ciu_cov_bond ciu_public_sec ciu_rmbs_auto ciu_secs_excl_cov ciu_shares',
  cash: 'cash',
  deposit: 'cb_reserve cb_restricted_reserve cash_ratio_deposit',
  other_asset: 'dividend',
  financial_guarantee: 'financial_guarantee guarantee financial financial_sloc standby acceptance',
  performance_guarantee: 'performance performance_bond performance_guarantee performance_sloc warranty',
  letter_of_credit: 'letter_of_credit documentary',
});

/** The fields that loans, accounts and securities share. */
export function claimFields(record: FireRecord, { reportingDate, exposureIdOf }: Batch): Fields {
  const arrears = record.amount('arrears_balance');
  const since = arrears === 0n ? undefined : record.date('first_arrears_date');
  const until = reportingDate ?? record.date('date');
  const defaulted =
    record.text('status') === 'defaulted' ||
    /^(?:stage_3|non_performing|doubtful|loss)/.test(record.text('impairment_status') ?? '');
  return {
    id: exposureIdOf(record),
    currency: record.currency,
    provision: record.amount('provision_amount') ?? record.amount('impairment_amount'),
    start_date: record.date('start_date'),
    maturity_date: record.date('end_date') ?? record.date('maturity_date'),
    days_past_due: since && until && String(Math.max(0, daysBetween(since, until))),
    past_due_amount: since && arrears,
    unlikely_to_pay: defaulted || undefined,
    subordinated: /^(?:subordinated|mezzanine|first_loss)/.test(record.text('seniority') ?? '') || undefined,
    book: record.book,
  };
}

const facilityOf = (loan: FireRecord): string =>
  loan.text('facility_id') ?? loan.text('deal_id') ?? partyOf(loan, 'customer_id');

function addGuarantee(loan: FireRecord, exposureId: string, output: Output): void {
  const [provider, value] = [loan.text('guarantor_id'), loan.amount('guarantee_amount')];
  if (provider && value) {
    output.add(loan, 'protection', {
      id: `guarantee:${exposureId}`,
      exposure_id: exposureId,
      type: 'guarantee',
      provider_id: provider,
      currency: loan.currency,
      value,
    });
  } else if (provider ?? value)
    output.leaveOut(loan, 'its guarantee was left out, since that needs both guarantor_id and guarantee_amount');
}

function addLoan(loan: FireRecord, hasOwnCommitment: boolean, batch: Batch, output: Output): void {
  const status = loan.text('status');
  const side = loan.text('asset_liability') ?? (loan.schema === 'loan' ? 'asset' : 'liability');
  if (status === 'closed' || status === 'cancelled') return output.leaveOut(loan, `it was left out as ${status}`);
  if (side !== 'asset' && !(loan.isOffBalance && loan.schema === 'loan')) {
    const matters =
      side === 'pnl' ? '; give income in the income file' : side === 'equity' ? '; give capital in capital_items' : '';
    return output.leaveOut(loan, `it was left out, since it is no asset (asset_liability is ${side})${matters}`);
  }
  if (loan.schema === 'account' && !loan.text('customer_id')) {
    return output.leaveOut(
      loan,
      'it was left out, since it is an asset with no customer; give it in exposures or capital_items',
      true,
    );
  }
  const balance = loan.amount('balance') ?? loan.refuse('balance', 'is missing; an exposure needs it');
  // An overdrawn account is stated as the customer sees it, below zero.
  const signed = (amount: Money = 0n): Money => (loan.schema === 'account' ? absolute(amount) : amount);
  const undrawn =
    loan.isOffBalance || hasOwnCommitment
      ? 0n
      : atLeastZero(signed(loan.amount('limit_amount')) - atLeastZero(signed(balance)));
  output.add(loan, 'exposure', {
    ...claimFields(loan, batch),
    counterparty_id: partyOf(loan, 'customer_id'),
    type: loan.isOffBalance ? 'commitment' : (LOAN_TYPES.get(loan.text('type')) ?? 'loan'),
    amount: signed(balance) + signed(loan.amount('accrued_interest_balance') ?? loan.amount('accrued_interest')),
    undrawn: undrawn || undefined,
    cancellable: status === 'cancellable' || undefined,
  });
  const others = loan.ids('customers').filter((id) => id !== partyOf(loan, 'customer_id'));
  if (others.length > 0)
    output.leaveOut(loan, `it counts only against its first customer, and not against ${others.join(', ')}`);
  addGuarantee(loan, batch.exposureIdOf(loan), output);
}

/** Loans, and the accounts that are assets. */
export function addLoans(loans: readonly FireRecord[], batch: Batch, output: Output): void {
  const committed = new Set<string>();
  for (const loan of loans.filter((each) => each.isOffBalance)) {
    output.attempt(loan, () => {
      committed.add(facilityOf(loan));
      addLoan(loan, true, batch, output);
    });
  }
  for (const loan of loans.filter((each) => !each.isOffBalance)) {
    output.attempt(loan, () => addLoan(loan, committed.has(facilityOf(loan)), batch, output));
  }
}

/** A security as collateral, or undefined for a sort that is none. */
export function pledgedSecurityFields(security: FireRecord | undefined): Fields | undefined {
  const type = SECURITY_TYPES.get(security?.text('type'))?.replace(/^(?:covered_)?bond$/, 'debt_security');
  if (!security || !type || !['debt_security', 'equity', 'fund_unit', 'cash'].includes(type)) return undefined;
  return {
    type,
    provider_id: type === 'cash' ? undefined : security.text('issuer_id'),
    maturity_date: security.date('maturity_date'),
    main_index: security.text('type') === 'main_index_equity' || undefined,
  };
}

/** Collateral for several loans is shared out by their balances, so that none of it counts twice. */
function sharesOf(value: Money, loans: readonly FireRecord[]): Money[] {
  const balances = loans.map((loan) => absolute(loan.amount('balance') ?? 0n));
  let [valueLeft, balanceLeft] = [value, sumOf(balances, (balance) => balance)];
  return balances.map((balance) => {
    const share = balance === balanceLeft ? valueLeft : roundToCent(shareOf(valueLeft, balance, balanceLeft));
    [valueLeft, balanceLeft] = [valueLeft - share, balanceLeft - balance];
    return share;
  });
}

export function addCollateral(collateral: FireRecord, batch: Batch, output: Output): void {
  const code = collateral.text('type');
  const type = COLLATERAL_TYPES.get(code);
  const security = batch.find('security', collateral.text('security_id'));
  const sort = type === 'security' ? pledgedSecurityFields(security) : type && { type };
  const named = ['loan', 'account'].flatMap((schema) =>
    [...new Set(collateral.ids(`${schema}_ids`))].map((id) => batch.find(schema, id)),
  );
  const loans = named.filter((loan) => loan !== undefined);
  const provider = type === 'guarantee' ? loans[0]?.text('guarantor_id') : undefined;
  const leaveOut = (why: string): void => output.leaveOut(collateral, `it was left out, since ${why}`);
  if (!sort)
    return leaveOut(
      type ? 'its security_id names no eligible security' : `its type (${code ?? 'none'}) is not eligible protection`,
    );
  if (loans.length === 0) return leaveOut('it names no loan or account that the files hold');
  if (loans.length < named.length)
    return leaveOut('it also secures a loan that the files do not hold, so its share is not known');
  if (Number(collateral.text('charge') ?? 1) !== 1)
    return leaveOut('it is not a first charge, and the charges before it are not stated');
  if (type === 'life_policy' || (type === 'guarantee' && !provider))
    return leaveOut('its provider is not stated; give it in protections');
  if (provider && loans.some((loan) => loan.amount('guarantee_amount')))
    return leaveOut('its loan already states the guarantee');
  const value = collateral.amount('value') ?? collateral.refuse('value', 'is missing; collateral needs it');
  sharesOf(value, loans).forEach((share, at) => {
    const exposureId = batch.exposureIdOf(loans[at] as FireRecord);
    const id = loans.length > 1 ? `${collateral.id}:${exposureId}` : collateral.id;
    const dates = {
      start_date: collateral.date('start_date'),
      maturity_date: collateral.date('end_date') ?? security?.date('maturity_date'),
    };
    const country = type?.endsWith('property') ? collateral.text('country_code')?.split('-')[0] : undefined;
    output.add(collateral, 'protection', {
      id,
      exposure_id: exposureId,
      provider_id: provider,
      ...sort,
      currency: collateral.currency,
      value: share,
      ...dates,
      country,
    });
    if (security && type === 'security') addRatings(security, 'protection_id', id, output);
  });
}
