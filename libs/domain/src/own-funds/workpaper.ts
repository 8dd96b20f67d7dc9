import { convert, permissionFor, suppliedFigure, type Context } from '../book/context';
import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { CAPITAL_PERMISSIONS, CAPITAL_SETTINGS } from '../records/capital';
import type { Institution, Permission } from '../records/general';
import { atLeastZero, lesser, type Money } from '../values/money';
import type { CapitalFigure } from './figures';
import type { CapitalBook } from './shapes';

type Setting = keyof typeof CAPITAL_SETTINGS;
type PermissionType = (typeof CAPITAL_PERMISSIONS)[number];
type RuleSetKind = 'fx_position' | 'liquidity_item';

/** The inputs of one calculation and what it finds. It remembers what was read, so that no input goes unused in silence. */
export class Workpaper {
  readonly notices: Notice[] = [];
  readonly conditions: Condition[] = [];
  private readonly read = new Set<string>();

  constructor(
    readonly book: CapitalBook,
    readonly context: Context,
  ) {}

  get hasCapital(): boolean {
    return this.book.capital_item.length > 0;
  }

  note(code: string, subject: string, message: string): void {
    this.notices.push({ code, subject, message });
  }

  gap(code: string, subject: string, message: string): void {
    this.notices.push({ code, subject, message, gap: true });
  }

  records<Kind extends RuleSetKind>(kind: Kind): CapitalBook[Kind] {
    this.read.add(kind);
    return this.book[kind];
  }

  signedFigure(name: CapitalFigure): Money | undefined {
    this.read.add(name);
    return suppliedFigure(this.book, name);
  }

  figure(name: CapitalFigure): Money | undefined {
    const first = !this.read.has(name);
    const amount = this.signedFigure(name);
    if (amount === undefined) return undefined;
    if (amount < 0n && first)
      this.gap('negative_figure', name, `The figure ${name} is negative and counts as zero. Correct its sign.`);
    return atLeastZero(amount);
  }

  setting<Name extends Setting>(name: Name): Institution[Name] {
    this.read.add(name);
    return this.context.institution[name];
  }

  permission(type: PermissionType): Permission | undefined {
    this.read.add(type);
    return permissionFor(type, this.context);
  }

  permissions(type: PermissionType): Permission[] {
    this.read.add(type);
    return this.context.permissions.filter((permission) => permission.type === type);
  }

  /** How much of an excess the permissions of a type allow. One that states no amount allows it all. */
  waived(type: PermissionType, excess: Money): Money {
    const allowed = this.permissions(type).reduce((sum, { amount }) => sum + (amount ?? excess), 0n);
    return lesser(excess, allowed);
  }

  /** Undefined, with a notice, for want of a rate. */
  value(record: { readonly id: string; readonly currency?: string }, amount: Money, what: string): Money | undefined {
    const converted = convert(amount, record.currency, this.context);
    if (converted === undefined) {
      const message = `${what} ${record.id} is in ${record.currency}, which has no exchange rate, and is left out. Add the rate to fx_rates.`;
      this.gap('capital_unvalued', record.id, message);
    }
    return converted;
  }

  wasRead(name: string): boolean {
    return this.read.has(name);
  }
}
