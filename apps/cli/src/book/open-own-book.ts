import { canSkipFaults, formatFault, readBook, type Reading } from '@kapital/intake';
import { Failure } from '../terminal/failure';
import { warn } from '../terminal/output';
import { counted } from '../terminal/text-table';
import type { BookOptions } from './options';

export function readBookWith(
  path: string,
  { date, ruleSet, format, decimal, dateFormat, encoding }: BookOptions,
): Promise<Reading> {
  return readBook(path, {
    format,
    decimal,
    dateFormat,
    encoding,
    institution: { reporting_date: date, rule_set: ruleSet },
  });
}

export function faultLines({ faults, unlistedFaults }: Reading): string[] {
  return [
    ...faults.map(formatFault),
    ...(unlistedFaults > 0 ? [`… and ${counted(unlistedFaults, 'more fault')}`] : []),
  ];
}

/** Reads a book, and refuses it if it has faults that the user has not chosen to skip. */
export async function openOwnBook(path: string, options: BookOptions): Promise<Reading> {
  const reading = await readBookWith(path, options);
  if (reading.faults.length === 0) return reading;
  const skippable = canSkipFaults(reading);
  if (skippable && options.skipInvalid) {
    warn([...faultLines(reading), `Left out ${counted(reading.skippedRows, 'invalid row')}.`]);
    return reading;
  }
  // A column or file that was not recognised is often the cause.
  const hints = reading.notices
    .filter(({ code }) => code.startsWith('unknown_'))
    .map(({ message }) => `note: ${message}`);
  const advice = skippable ? ' To go on without those rows, add --skip-invalid.' : '';
  const count = counted(reading.faults.length + reading.unlistedFaults, 'fault');
  throw new Failure([...faultLines(reading), ...hints, `The book was refused for ${count}.${advice}`]);
}
