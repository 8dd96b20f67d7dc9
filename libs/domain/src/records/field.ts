import type { IsoDate } from '../values/calendar';
import type { Money, Percent } from '../values/money';

interface ValueOfType {
  id: string;
  text: string;
  money: Money;
  percent: Percent;
  /** A plain decimal kept as text, for `ratio` or `Exact`. */
  decimal: string;
  integer: number;
  /** A float. Only for statistical parameters. */
  number: number;
  boolean: boolean;
  date: IsoDate;
  currency: string;
  country: string;
}

export type FieldType = keyof ValueOfType | 'choice';

/** One column of a kind. Types, validation, schemas, templates and the record reference all come from these. */
export interface Field {
  readonly type: FieldType;
  /** One sentence for the record reference. */
  readonly doc: string;
  readonly values?: readonly string[];
  readonly required?: true;
  /** Filled in when the field is absent. A boolean without one stays absent, which reads as false. */
  readonly default?: string | number | boolean;
  /** Allows a negative number. */
  readonly signed?: true;
  /** Refuses zero. */
  readonly positive?: true;
  readonly max?: number;
  /** The kind whose id this field holds. */
  readonly refers?: 'counterparty' | 'exposure' | 'protection';
}

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<F extends Field> = F extends { readonly values: readonly (infer Choice)[] }
  ? Choice
  : ValueOfType[Exclude<F['type'], 'choice'>];
type AlwaysPresent<Fs extends Fields> = {
  [Name in keyof Fs]: Fs[Name] extends { readonly required: true } | { readonly default: unknown } ? Name : never;
}[keyof Fs];

export type RecordOf<Fs extends Fields> = { readonly id: string } & {
  readonly [Name in AlwaysPresent<Fs>]: ValueOf<Fs[Name]>;
} & { readonly [Name in Exclude<keyof Fs, AlwaysPresent<Fs>>]?: ValueOf<Fs[Name]> };

export interface FieldFault {
  readonly field: string;
  /** What is wrong and how to mend it. */
  readonly message: string;
}

export interface Kind<Fs extends Fields = Fields> {
  /** The file or sheet name, without an extension. */
  readonly file: string;
  readonly doc: string;
  /** Must hold `id`. */
  readonly fields: Fs;
  /** Rules that span fields, run once each field is valid. */
  check?(record: RecordOf<Fs>): FieldFault | undefined;
}

export function defineKind<const Fs extends Fields>(kind: Kind<Fs>): Kind<Fs> {
  return kind;
}

export const ID = { type: 'id', required: true, doc: 'Identifies the record within its kind.' } as const;

/** For a record that belongs to exactly one of several parents. */
export function exactlyOneOf<T extends object>(
  record: T,
  names: readonly (keyof T & string)[],
): FieldFault | undefined {
  let count = 0;
  for (const name of names) if (record[name] !== undefined) count += 1;
  if (count === 1) return undefined;
  const given = names.filter((name) => record[name] !== undefined);
  return { field: given[1] ?? names[0] ?? 'id', message: `give exactly one of ${names.join(', ')}` };
}
