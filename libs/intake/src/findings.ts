import type { Notice } from '@kapital/domain';

export interface Place {
  readonly file: string;
  readonly sheet?: string;
  /** As a spreadsheet numbers it. In JSON, the record's position; in JSON Lines, its line. */
  readonly row?: number;
  /** As the file's header spells it. */
  readonly column?: string;
}

export interface Fault extends Place {
  /** What is wrong and how to mend it. */
  readonly cause: string;
  /** Only this row is lost. Any other fault leaves no book worth computing. */
  readonly skippable?: true;
}

/** Ends the reading of one file or sheet. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly place: Partial<Place> = {},
  ) {
    super(message);
  }
}

export function formatPlace({ file, sheet, row, column }: Place): string {
  const parts = [file, sheet && `sheet ${sheet}`, row && `row ${row}`, column && `column ${column}`];
  return parts.filter(Boolean).join(', ');
}

export function formatFault(fault: Fault): string {
  return `${formatPlace(fault)}: ${fault.cause}`;
}

/** Everything that a reading has to say. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly notices: Notice[] = [];
  readonly remarks: string[] = [];
  unlistedFaults = 0;
  skippedRows = 0;

  constructor(private readonly faultsMax: number) {}

  refuse(place: Place, cause: string): void {
    this.faults.push({ ...place, cause });
  }

  skipRow(faults: readonly Fault[]): void {
    this.skippedRows += 1;
    for (const fault of faults) this.list({ ...fault, skippable: true });
  }

  notice(code: string, place: Place, message: string, gap = false): void {
    const notice = { code, subject: place.file, message: `${formatPlace(place)}: ${message}` };
    this.notices.push(gap ? { ...notice, gap } : notice);
  }

  remark(place: Place, message: string): void {
    this.remarks.push(`${formatPlace(place)}: ${message}`);
  }

  /** Records an `Unreadable` as a fault, and throws anything else on. */
  caught(place: Place, error: unknown): void {
    if (!(error instanceof Unreadable)) throw error;
    this.refuse({ ...place, ...error.place }, error.message);
  }

  absorb(other: Findings): void {
    for (const fault of other.faults) this.list(fault);
    for (const notice of other.notices) this.notices.push(notice);
    for (const remark of other.remarks) this.remarks.push(remark);
    this.unlistedFaults += other.unlistedFaults;
    this.skippedRows += other.skippedRows;
  }

  private list(fault: Fault): void {
    if (!fault.skippable || this.faults.length < this.faultsMax) this.faults.push(fault);
    else this.unlistedFaults += 1;
  }
}
