import { formatExact, money, type IsoDate, type KindName, type Money } from '@kapital/domain';
import { plainDateOf } from '../columns/dates';
import { Unreadable, type Place } from '../findings';
import { isJsonObject, type JsonObject } from '../tables/json';
import { NumberCell } from '../tables/table';

export type Fields = Readonly<Record<string, string | boolean | Money | undefined>>;

/** Where a translation puts what it makes, and what it cannot use. */
export interface Output {
  add(from: FireRecord, kind: KindName, fields: Fields): void;
  /** With `gap`, a figure may be wrong. */
  note(record: FireRecord, code: string, message: string, gap?: boolean): void;
  /** With `gap`, a figure may be too low for want of it. */
  leaveOut(record: FireRecord, why: string, gap?: boolean): void;
  /** Translates one record. If it is faulty, that is reported and the rest go on. */
  attempt(record: FireRecord, translate: () => void): void;
}

/** The currencies of ISO 4217 whose minor unit is not a hundredth. */
const WITHOUT_MINOR_UNIT = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const WITH_THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

export function cellValueOf(value: Fields[string]): unknown {
  return typeof value === 'bigint' ? new NumberCell(formatExact(value)) : value;
}

/** Reads `{ institution: 'credit_institution national_bank' }` into a map from each FIRE value to Kapital's. */
export function codeTable(table: Readonly<Record<string, string>>): ReadonlyMap<string | undefined, string> {
  return new Map(
    Object.entries(table).flatMap(([ours, theirs]) => theirs.split(' ').map((code) => [code, ours] as const)),
  );
}

/** One record of a FIRE file. A getter throws `Unreadable` for a value of the wrong form. */
export class FireRecord {
  constructor(
    /** `loan`, `customer` and so on. */
    readonly schema: string,
    readonly values: JsonObject,
    readonly place: Place,
  ) {}

  get id(): string {
    return this.text('id') ?? this.refuse('id', 'is missing; every FIRE record needs it');
  }

  get currency(): string | undefined {
    return this.text('currency_code')?.toUpperCase();
  }

  get book(): string | undefined {
    return this.text('regulatory_book')?.replace(/_book$/, '');
  }

  get isOffBalance(): boolean {
    return this.values['on_balance_sheet'] === false;
  }

  text(name: string): string | undefined {
    return this.scalar(name, this.values[name]);
  }

  /** A list of ids, or of objects that each have one. */
  ids(name: string): string[] {
    const list = this.values[name] ?? [];
    if (!Array.isArray(list)) this.refuse(name, 'must be a list');
    return list.flatMap((entry) => this.scalar(name, isJsonObject(entry) ? entry['id'] : entry) ?? []);
  }

  date(name: string): IsoDate | undefined {
    const text = this.text(name);
    return text && (plainDateOf(text.slice(0, 10)) ?? this.refuse(name, 'is not a date like 2012-06-30T00:00:00Z'));
  }

  /** FIRE states amounts in minor units. */
  amount(name: string): Money | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^-?\d{1,20}(?:\.0+)?$/.test(text))
      this.refuse(name, `${text.slice(0, 40)} is not a whole number of minor units, such as cents`);
    const currency = this.currency ?? '';
    return (
      money(text) / (WITHOUT_MINOR_UNIT.includes(currency) ? 1n : WITH_THOUSANDTHS.includes(currency) ? 1000n : 100n)
    );
  }

  refuse(column: string, cause: string): never {
    throw new Unreadable(cause, { column });
  }

  private scalar(name: string, value: unknown): string | undefined {
    if (value === undefined || value === null || value === '') return undefined;
    if (value instanceof NumberCell) return value.text;
    return typeof value === 'object' ? this.refuse(name, 'must be a single value') : String(value);
  }
}

/** An exposure that names nobody still counts, under an id that no counterparty has. */
export function partyOf(record: FireRecord, ...names: string[]): string {
  return names.map((name) => record.text(name)).find(Boolean) ?? record.ids('customers')[0] ?? `unknown:${record.id}`;
}
