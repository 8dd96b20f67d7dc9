import type { Notice } from '../../findings/notice';
import { limitRulesCaveat } from '../../rule-sets/large-exposures';
import { showMoney } from '../../values/money';
import { amountsUnder } from '../amounts';
import { UNKNOWN_CLIENT } from '../positions/ledger';
import { hasInstitution, permittedLimit } from './legal-limits';
import type { Judgement } from './verdict';
import { limitPermissionsOf, type LimitBook, type Yardstick } from './yardstick';

function unusedPermission(id: string, type: string, reason: string): Notice {
  return { code: 'permission_unused', subject: id, message: `Permission ${id} (${type}) lifts no limit: ${reason}.` };
}

function groupNotices(
  { group, name, large, records, tradingExcess, breach }: Judgement,
  yardstick: Yardstick,
): Notice[] {
  const notices: Notice[] = [];
  const subject = group.id;
  for (const permission of records.permissions) {
    const reason = permittedLimit(permission, group, yardstick);
    if (typeof reason === 'string') notices.push(unusedPermission(permission.id, permission.type, reason));
  }
  if (tradingExcess && tradingExcess.days === undefined) {
    const message = `The trading-book excess of ${name} has no date, so it is charged as an old one and held against both limits on excesses. Add a trading_excess record.`;
    const matters = tradingExcess.overcharged || (breach !== undefined && !breach.type.endsWith('_banking_book'));
    notices.push({ code: 'trading_excess_undated', subject, message, ...(matters && { gap: true }) });
  }
  for (const { id } of tradingExcess ? [] : records.tradingExcesses) {
    const message = `${name} has no trading-book excess now. Delete record ${id}, or it will date the next one.`;
    notices.push({ code: 'trading_excess_ended', subject: id, message });
  }
  if (!large) return notices;
  for (const [field, amount] of amountsUnder(group.tally, 'unused.')) {
    const message = `${field} has no effect on ${showMoney(amount)} of the exposure to ${name}: the rules in force do not provide for it, or its conditions or permission are lacking.`;
    notices.push({ code: 'limit_field_unused', subject, message });
  }
  if (subject === UNKNOWN_CLIENT) {
    const message = `What lies behind fund units and is not known counts as one client, which is now large. List the funds' holdings with their issuers, or give largest_underlying_pct.`;
    notices.push({ code: 'unknown_client', subject, message });
  }
  return notices;
}

const ON_ONE_CLIENT: ReadonlySet<string> = new Set(['institution_limit_excess', 'time_to_comply', 'public_debt_limit']);

function bookNotices(book: LimitBook, judgements: readonly Judgement[], yardstick: Yardstick): Notice[] {
  const { context, rules, institutionAmount } = yardstick;
  const { institution, reportingDate } = context;
  const notices: Notice[] = [];
  const tell = (code: string, message: string): number => notices.push({ code, subject: institution.id, message });
  const caveat = limitRulesCaveat(context);
  if (caveat) tell('large_exposure_rules_borrowed', caveat);
  if (!institution.limit_substitution && rules.measure.substitution.value.mandatory)
    tell('limit_field_unused', 'limit_substitution has no effect: substitution is mandatory on this date.');
  if (institution.is_gsii && !rules.gsiiLimitPct)
    tell('limit_field_unused', 'is_gsii has no effect: the rules in force set no limit between G-SIIs.');
  const needsEuros = rules.reportedEuros ?? judgements.some(({ large, group }) => large && hasInstitution(group));
  if (institutionAmount === undefined && needsEuros) {
    const message = `There is no rate for EUR, so the law's amounts in euros are left out and institutions have the general limit. Add an fx_rate record for EUR.`;
    notices.push({ code: 'no_euro_rate_for_limits', subject: institution.id, message, gap: true });
  }
  const known = new Set(Object.values(rules.measure.exemptions).map((rule) => rule.value.permission as string));
  for (const { id, type, counterparty_id: client } of limitPermissionsOf(context)) {
    if (!ON_ONE_CLIENT.has(type)) {
      if (!known.has(type)) notices.push(unusedPermission(id, type, 'the rules in force leave no such choice'));
    } else if (client === undefined) notices.push(unusedPermission(id, type, 'it has no counterparty_id'));
  }
  for (const { id, start_date: start } of book.trading_excess.filter((each) => each.start_date > reportingDate)) {
    const message = `Trading excess ${id} starts on ${start}, after the reporting date, and is not used.`;
    notices.push({ code: 'trading_excess_ahead', subject: id, message });
  }
  return notices;
}

/** A limit or permission that names a party which the book does not know has most likely a mistyped id. */
function unknownPartyNotices({ group, records }: Judgement): Notice[] {
  const named = [...records.internalLimits, ...records.permissions, ...records.tradingExcesses];
  if (named.length === 0) return [];
  const unknown = new Set(group.members.filter(({ id, type }) => !type && id !== UNKNOWN_CLIENT).map(({ id }) => id));
  return named.flatMap(({ id, counterparty_id: party = '' }) => {
    const message = `Record ${id} names ${party}, which is no counterparty of the book. Correct the id, or add the counterparty.`;
    return unknown.has(party) ? [{ code: 'limit_on_unknown_party', subject: id, message }] : [];
  });
}

export function noticesOf(book: LimitBook, judgements: readonly Judgement[], yardstick: Yardstick): Notice[] {
  return [
    ...bookNotices(book, judgements, yardstick),
    ...judgements.flatMap((judgement) => [...groupNotices(judgement, yardstick), ...unknownPartyNotices(judgement)]),
  ];
}
