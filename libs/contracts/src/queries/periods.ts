import type { Deadline, ExposureDetail, KindName, Movement, Notice, Result, RuleSetId } from '@kapital/domain';
import type { WireFields } from '../records/record-reader';
import type { CellTrace, FormList } from '../schemas/periods';
import { defineQuery, type AboutInstitution, type Page, type PageRequest } from './query';

export type { CellTrace, FormList };

/** Each is null where its section is. */
export interface Headline {
  readonly reporting_date: string;
  readonly rule_set: RuleSetId | null;
  readonly currency: string;
  readonly own_funds: string | null;
  readonly tier1: string | null;
  readonly cet1: string | null;
  readonly credit_rwa: string | null;
  readonly total_rwa: string | null;
  readonly requirement: string | null;
  readonly surplus: string | null;
  readonly ratio_pct: string | null;
  readonly tier1_ratio_pct: string | null;
  readonly cet1_ratio_pct: string | null;
}

/** A closed date, or a restatement of one. It never changes. */
export interface Period extends Headline {
  /** The date and the version: `2026-03-31.1`. */
  readonly id: string;
  readonly institution: string;
  /** 1 for the date as it was closed, and one more for each restatement. */
  readonly version: number;
  /** The position of the record log at which the date was closed. A restatement keeps it. */
  readonly revision: number;
  readonly restates: string | null;
  readonly closed_at: string;
  readonly closed_by: string;
  /** A restatement always has one. */
  readonly reason: string | null;
  readonly program_version: string;
  /** The SHA-256 of the period's book as it is downloaded. */
  readonly input_hash: string;
  readonly records: number;
  readonly exposures: number;
  readonly corrections: number;
  readonly complete: boolean;
}

export interface ListedPeriod extends Period {
  /** False once it has been restated. */
  readonly latest: boolean;
}

export interface PeriodWithResult extends ListedPeriod {
  readonly result: Result;
}

/** What a restatement did to one record. Null stands for no record. */
export interface Correction {
  readonly kind: KindName;
  readonly id: string;
  readonly before: WireFields | null;
  readonly after: WireFields | null;
}

export interface PeriodKey {
  readonly reporting_date: string;
  /** By default the latest. */
  readonly version?: number;
}

/** A closed period, or the live book at a position of its log. */
export type BookSource = PeriodKey | { readonly revision: number };

/** The source behind an answer. `id` names it in a route for good: `2026-03-31.1` or `r4711`. */
export interface SourceNote {
  readonly id: string;
  readonly closed: boolean;
  readonly reporting_date: string;
  readonly rule_set: RuleSetId | null;
}

export interface PeriodMovement extends Movement {
  readonly from: SourceNote & Headline;
  readonly to: SourceNote & Headline;
}

export interface Verification {
  readonly id: string;
  /** The stored inputs still have the hash that was taken at the close. */
  readonly inputs_intact: boolean;
  /** The inputs are intact, and this version of the program gets every figure again, each exposure's included. */
  readonly reproduced: boolean;
  readonly closed_with: string;
  readonly checked_with: string;
  /** The first few. */
  readonly differences: readonly {
    readonly path: string;
    readonly closed: string | null;
    readonly now: string | null;
  }[];
}

export interface HistoryPoint extends Headline {
  readonly at: string;
  readonly revision: number;
}

export interface HeadlineHistory {
  /** The live figures as they moved, oldest first. */
  readonly points: readonly HistoryPoint[];
  /** The latest version of each closed date, oldest first. */
  readonly closed: readonly Period[];
}

export interface DeadlineCalendar {
  readonly from: string;
  readonly until: string;
  readonly items: readonly (Deadline & { readonly closed: boolean })[];
  readonly notices: readonly Notice[];
}

/** The answer of a question that may take long. While it is not done, ask the same question again. */
export type Eventual<Value> = { readonly done: true; readonly value: Value } | { readonly done: false };

interface AboutPeriod extends AboutInstitution {
  readonly period: PeriodKey;
}

export interface AboutSource extends AboutInstitution {
  readonly source: BookSource;
}

export interface CloseRequest extends AboutInstitution {
  readonly revision: number;
  /** Refuses the close if the book is at another date. */
  readonly reporting_date?: string;
  readonly reason?: string;
  readonly actor: string;
}

export interface RestateRequest extends AboutInstitution {
  readonly period: Required<PeriodKey>;
  /** As they are sent to the live book, with numbers as text. */
  readonly records: readonly unknown[];
  readonly reason: string;
  readonly actor: string;
}

export const CLOSE_PERIOD = defineQuery<CloseRequest, Eventual<Period>>('reporting', 'close');

export const RESTATE_PERIOD = defineQuery<RestateRequest, Eventual<Period & { readonly notices: readonly Notice[] }>>(
  'reporting',
  'restate',
);

/** Newest date first, and within a date the latest version first. */
export const LIST_PERIODS = defineQuery<AboutInstitution & PageRequest, Page<ListedPeriod>>('reporting', 'periods');

export const READ_PERIOD = defineQuery<AboutPeriod, PeriodWithResult>('reporting', 'period');

export const VERIFY_PERIOD = defineQuery<AboutPeriod, Eventual<Verification>>('reporting', 'verify');

export const PERIOD_EXPOSURES = defineQuery<AboutPeriod & PageRequest, Page<ExposureDetail>>('reporting', 'exposures');

export const PERIOD_EXPOSURE = defineQuery<AboutPeriod & { readonly id: string }, ExposureDetail>(
  'reporting',
  'exposure',
);

export const PERIOD_CORRECTIONS = defineQuery<AboutPeriod & PageRequest, Page<Correction>>('reporting', 'corrections');

/** A piece of a book, as JSON Lines. */
export const BOOK_TEXT = defineQuery<
  AboutSource & { readonly cursor?: string },
  { readonly id: string; readonly text: string; readonly next: string | null }
>('reporting', 'book');

export const RWA_MOVEMENT = defineQuery<
  AboutInstitution & { readonly from: BookSource; readonly to: BookSource },
  Eventual<PeriodMovement>
>('reporting', 'movement');

export const HEADLINE_HISTORY = defineQuery<
  AboutInstitution & { readonly since?: string; readonly points: number },
  HeadlineHistory
>('reporting', 'history');

export const DEADLINES = defineQuery<
  AboutInstitution & {
    readonly from?: string;
    readonly until?: string;
    readonly scope: 'solo' | 'consolidated' | 'all';
  },
  DeadlineCalendar
>('reporting', 'deadlines');

export const LIST_FORMS = defineQuery<AboutSource, FormList>('reporting', 'forms');

export interface FileRequest extends AboutSource {
  readonly content: 'forms' | 'exposures';
  /** By default all that fit. */
  readonly forms?: readonly string[];
  readonly format: 'xlsx' | 'csv' | 'json';
  readonly language: 'en' | 'sl';
}

/** A file that is kept for an hour after it was last read. */
export interface PreparedFile {
  readonly key: string;
  readonly source: SourceNote;
  readonly pieces: number;
  readonly bytes: number;
}

export const PREPARE_FILE = defineQuery<FileRequest, Eventual<PreparedFile>>('reporting', 'prepare-file');

/** Gzipped, in base 64. */
export const FILE_PIECE = defineQuery<{ readonly key: string; readonly piece: number }, { readonly packed: string }>(
  'reporting',
  'file-piece',
);

export interface TraceRequest extends AboutSource {
  readonly cell: { readonly form: string; readonly table?: string; readonly row: string; readonly column: string };
  readonly limit: number;
}

export const TRACE_CELL = defineQuery<TraceRequest, Eventual<CellTrace>>('reporting', 'trace');
