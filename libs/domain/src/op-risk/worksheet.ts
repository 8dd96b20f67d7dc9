import { convert, permissionFor, type Context } from '../book/context';
import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import { basisOf, formatCitation, type Basis, type Citation } from '../law/citation';
import type { Permission } from '../records/general';
import { grouped, type Money } from '../values/money';

/** Collects the steps and findings of one assessment as it goes. */
export class Worksheet {
  readonly basis: Basis[] = [];
  readonly notices: Notice[] = [];
  readonly conditions: Condition[] = [];

  constructor(readonly context: Context) {}

  step(citation: Citation, step: string, inputs?: Readonly<Record<string, string>>): void {
    this.basis.push(basisOf(citation, step, inputs));
  }

  note(code: string, subject: string, message: string, citation?: Citation): void {
    this.notices.push({ code, subject, message: citation ? `${message} (${formatCitation(citation)})` : message });
  }

  gap(code: string, subject: string, message: string): void {
    this.notices.push({ code, subject, message, gap: true });
  }

  warn(type: string, subject: string, message: string, { act, article }: Citation): void {
    this.conditions.push({ type, subject, severity: 'warning', message, act, article });
  }

  needPermission(type: Permission['type'], what: string, citation: Citation): void {
    if (permissionFor(type, this.context)) return;
    const message = `${what} needs the supervisor's permission, and no ${type} permission is in force.`;
    this.warn('permission_missing', type, message, citation);
  }

  /** Turns a record's amounts into the institution's currency. Undefined, with a gap, for want of a rate. */
  valuerOf(
    kind: string,
    record: { readonly id: string; readonly currency?: string },
  ): ((amount: Money) => Money) | undefined {
    const { id, currency } = record;
    if (convert(0n, currency, this.context) !== undefined)
      return (amount) => convert(amount, currency, this.context) ?? 0n;
    this.gap('op_risk_unvalued', id, `The ${kind} ${id} is left out: add an fx_rate for ${currency}.`);
    return undefined;
  }

  /** Says that records which the book holds play no part. */
  unused(kind: string, records: readonly unknown[], why: string): void {
    if (records.length > 0)
      this.note('op_risk_input_unused', kind, `${kind} records (${grouped(records.length)}) are not used: ${why}.`);
  }
}
