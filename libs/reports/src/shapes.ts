import type { Citation, IsoDate, Notice, ReportScope, RuleSetId } from '@kapital/domain';

export const LANGUAGES = ['en', 'sl'] as const;
export type Language = (typeof LANGUAGES)[number];
export type Label = Readonly<Record<Language, string>>;

export const REPORT_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export const MEDIA_TYPES: Readonly<Record<ReportFormat, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
};

export interface WriteOptions {
  readonly format: ReportFormat;
  readonly language: Language;
}

export interface FormInfo {
  /** Safe in a path or a file name: `izp`, `c07.00`. */
  readonly id: string;
  /** As the supervisor writes it: `IZP`, `C 07.00`. */
  readonly code: string;
  readonly title: Label;
}

export type ValueType = 'amount' | 'percent' | 'number' | 'text';

export interface Column {
  readonly code: string;
  readonly label: Label;
  readonly type: ValueType;
  /** The words for the codes that its cells hold. */
  readonly terms?: Readonly<Record<string, Label>>;
}

export interface Row {
  readonly code: string;
  readonly label: Label;
  /** How far the label is indented. */
  readonly level: number;
  readonly total?: true;
  /** An "of which" or a memorandum, which is in no sum. */
  readonly memo?: true;
  /** Where the row's numbers are not of their column's type, as with a ratio among amounts. */
  readonly type?: ValueType;
  /** By column code. A number is a plain decimal, and 35 % is `35`. An absent cell is empty. */
  readonly cells: Readonly<Record<string, string>>;
}

export interface Table {
  readonly id: string;
  readonly title: Label;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export interface Form extends FormInfo {
  readonly sources: readonly Citation[];
  /** What the reader must know about the form's layout and limits. */
  readonly notes: readonly Label[];
  readonly tables: readonly Table[];
}

/** One rule, held against every cell that it governs. */
export interface Check {
  readonly form: string;
  readonly rule: Label;
  readonly compared: number;
  readonly failures: readonly { readonly at: string; readonly stated: string; readonly expected: string }[];
}

/** Plain JSON, so that it can leave a worker thread. */
export interface Report {
  readonly institution: string;
  readonly institution_name: string | null;
  readonly reporting_date: IsoDate;
  readonly currency: string;
  readonly rule_set: RuleSetId | null;
  readonly scope: ReportScope;
  /** False where data is missing; `gaps` says which. */
  readonly complete: boolean;
  readonly gaps: readonly Notice[];
  readonly forms: readonly Form[];
  readonly checks: readonly Check[];
}

export interface CellAddress {
  readonly form: string;
  /** By default the form's first table. */
  readonly table?: string;
  readonly row: string;
  readonly column: string;
}

/** What one record, or one step of the calculation, puts into a cell. */
export interface TraceEntry {
  /** A kind of record (`exposure`, `holding`, `capital_item`, `income`, `figure`), or `step`. */
  readonly kind: string;
  readonly id: string;
  readonly counterparty_id?: string;
  readonly description?: string;
  readonly amount: string;
  readonly citations: readonly string[];
}

export interface Trace extends Required<CellAddress> {
  readonly label: Label;
  readonly value: string | null;
  /** True where all the entries add up to the value; false where they are what it is worked out from, as with a ratio. */
  readonly additive: boolean;
  readonly count: number;
  readonly total: string;
  /** Largest first, up to the limit asked for. */
  readonly entries: readonly TraceEntry[];
}

/** A request that cannot be met. Its message says what would do instead. */
export class ReportError extends Error {
  constructor(
    readonly code: 'unknown_form' | 'unknown_cell' | 'check_failed',
    message: string,
  ) {
    super(message);
  }
}
