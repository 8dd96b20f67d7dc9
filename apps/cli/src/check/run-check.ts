import { groupBy, grouped, KIND_NAMES, KINDS } from '@kapital/domain';
import { canSkipFaults, formatFault, likelyMistakes, type Reading, type Warning } from '@kapital/intake';
import { faultLines, readBookWith } from '../book/open-own-book';
import type { BookOptions } from '../book/options';
import { headingLines } from '../printing/result';
import { EXIT } from '../terminal/failure';
import { print, printJson, warn } from '../terminal/output';
import { counted, textTable } from '../terminal/text-table';

export interface CheckOptions extends BookOptions {
  readonly json?: boolean;
  readonly strict?: boolean;
}

const WARNINGS_PER_CODE_MAX = 50;

function recordCounts({ book }: Reading): [file: string, count: number][] {
  return KIND_NAMES.filter((kind) => book[kind].length > 0).map((kind) => [KINDS[kind].file, book[kind].length]);
}

function warningLines(warnings: readonly Warning[]): string[] {
  return [...groupBy(warnings, ({ code }) => code)].flatMap(([code, list]) => {
    const listed = list.slice(0, WARNINGS_PER_CODE_MAX).map(formatFault);
    return list.length > listed.length
      ? [...listed, `… and ${list.length - listed.length} more of ${code}; --json lists all`]
      : listed;
  });
}

function reportLines(reading: Reading, warnings: readonly Warning[]): string[] {
  const part = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [...headingLines(title), ...lines.map((line) => `  ${line}`)] : [];
  return [
    ...part(
      'Valid records',
      textTable(
        recordCounts(reading).map(([file, count]) => [file, grouped(String(count))]),
        undefined,
        '',
      ),
    ),
    ...part('How the files were read', reading.remarks),
    ...part(
      'Notices',
      reading.notices.map(({ message }) => message),
    ),
    ...part('Likely mistakes', warningLines(warnings)),
    '',
  ].slice(1);
}

export async function runCheck(path: string, options: CheckOptions): Promise<void> {
  const reading = await readBookWith(path, options);
  const { faults, unlistedFaults, notices, remarks } = reading;
  // With a whole file unread, every reference to it would seem to dangle.
  const warnings = canSkipFaults(reading) ? likelyMistakes(reading) : [];
  const valid = faults.length === 0;
  if (!valid || (options.strict && warnings.length + notices.length > 0)) process.exitCode = EXIT.refused;
  if (options.json) {
    const records = Object.fromEntries(recordCounts(reading));
    return printJson({ valid, records, faults, unlisted_faults: unlistedFaults, warnings, notices, remarks });
  }
  await print(reportLines(reading, warnings));
  const counts = `${counted(faults.length + unlistedFaults, 'fault')}, ${counted(warnings.length, 'warning')}, ${counted(notices.length, 'notice')}`;
  if (valid) await print([`The book is valid: ${counts}.`]);
  else warn([...faultLines(reading), `The book is not valid: ${counts}.`]);
}
