import { convert } from '../../book/context';
import { basisOf, formatCitation, type Basis } from '../../law/citation';
import { CAPITAL_ITEM_LABELS, CAPITAL_ITEM_TYPES, type CapitalItem } from '../../records/capital';
import { percentOf, sumOf, type Money } from '../../values/money';
import { byId } from '../../values/order';
import type { Entry } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import type { ItemRule, ItemRules, Posting, RunOff } from './rule';

export interface ItemEntry<Role extends string> extends Entry {
  readonly role: Role;
}

export interface CountedItem<Role extends string = string> {
  readonly item: CapitalItem;
  /** In the institution's currency; undefined for want of a rate. */
  readonly amount: Money | undefined;
  /** What passed its tests, before amortisation. */
  readonly eligible: Money;
  readonly runOff?: RunOff;
  readonly entries: readonly ItemEntry<Role>[];
  /** Why less than the amount counts. */
  readonly reasons: readonly Basis[];
}

export type CountedItems<Role extends string = string> = readonly CountedItem<Role>[];

const TIER_NAMES = { cet1: 'CET1', at1: 'AT1', tier1: 'Tier 1', tier2: 'Tier 2', tier3: 'Tier 3', total: 'own funds' };
const VARIANT_LABELS = { filter: 'filter', transitional: 'transitional adjustment', grandfathered: 'grandfathered' };

function entryOf<Role extends string>(item: CapitalItem, amount: Money, posting: Posting<Role>): ItemEntry<Role> {
  const { tier, role, kind, share, variant } = posting;
  const step = `${Math.abs(share.value)} % ${share.value < 0 ? 'taken from' : 'counted in'} ${TIER_NAMES[tier]}`;
  return {
    tier,
    role,
    kind,
    name: variant ? `${item.type}_${variant}` : item.type,
    label: CAPITAL_ITEM_LABELS[item.type] + (variant ? ` (${VARIANT_LABELS[variant]})` : ''),
    transitional: variant === 'transitional' || variant === 'grandfathered',
    amount: percentOf(amount, share.value),
    basis: basisOf(share, step),
  };
}

function applyRule<Role extends string>(
  paper: Workpaper,
  item: CapitalItem,
  amount: Money,
  rule: ItemRule<Role>,
): CountedItem<Role> {
  const { context } = paper;
  const inOwnCurrency = (stated: Money): Money => convert(stated, item.currency, context) ?? 0n;
  // A loss always counts; only what would add to own funds has tests to pass.
  const failures = amount > 0n ? (rule.tests ?? []).flatMap((test) => test(item, context.reportingDate) ?? []) : [];
  const [failure] = failures;
  if (failure) {
    paper.note(
      'capital_item_ineligible',
      item.id,
      `Capital item ${item.id} does not count. ${failure.step} (${formatCitation(failure)}).`,
    );
    return { item, amount, eligible: 0n, entries: [], reasons: failures };
  }
  const measured = rule.measure?.(item);
  const eligible = measured ? inOwnCurrency(measured.amount) : amount;
  const runOff = rule.runOff?.(item);
  const remaining = runOff ? runOff.remaining(eligible, context.reportingDate) : eligible;
  const entries = rule.postings
    .filter(({ side, share }) => share.value !== 0 && side !== (amount < 0n ? 'gain' : 'loss'))
    .map((posting) => entryOf(item, posting.of ? inOwnCurrency(item[posting.of] ?? 0n) : remaining, posting));
  const reasons = [...(measured ? [measured.basis] : []), ...(runOff && remaining < eligible ? [runOff.basis] : [])];
  const [first] = rule.postings;
  if (first && entries.length === 0) reasons.push(basisOf(first.share, 'No part of it is counted or deducted'));
  return { item, amount, eligible, runOff, entries, reasons };
}

function countItem<Role extends string>(
  paper: Workpaper,
  item: CapitalItem,
  rules: ItemRules<Role>,
): CountedItem<Role> {
  const amount = paper.value(item, item.amount, 'Capital item');
  const rule = rules.table[item.type];
  const uncounted = (reason: string): CountedItem<Role> => ({
    item,
    amount,
    eligible: 0n,
    entries: [],
    reasons: [basisOf(rules.closedList, reason)],
  });
  if (amount === undefined) return uncounted('It has no exchange rate');
  if (rule) return applyRule(paper, item, amount, typeof rule === 'function' ? rule(item) : rule);
  const message = `Capital item ${item.id} is left out: ${item.type} is neither counted nor deducted under ${formatCitation(rules.closedList)}.`;
  paper.note('capital_item_not_recognised', item.id, message);
  return uncounted('These rules neither count nor deduct it');
}

/** Each item tested, measured and shared out among the tiers, in the order of a statement. */
export function countItems<Role extends string>(paper: Workpaper, rules: ItemRules<Role>): CountedItems<Role> {
  const rank = (item: CapitalItem): number => CAPITAL_ITEM_TYPES.indexOf(item.type);
  return paper.book.capital_item
    .toSorted((a, b) => rank(a) - rank(b) || byId(a, b))
    .map((item) => countItem(paper, item, rules));
}

export function entriesIn<Role extends string>(
  items: CountedItems<Role>,
  ...roles: readonly NoInfer<Role>[]
): ItemEntry<Role>[] {
  return items.flatMap(({ entries }) => entries.filter((entry) => roles.includes(entry.role)));
}

export function totalIn<Role extends string>(items: CountedItems<Role>, ...roles: readonly NoInfer<Role>[]): Money {
  return sumOf(entriesIn(items, ...roles), (entry) => entry.amount);
}
