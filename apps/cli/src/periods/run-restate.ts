import type { Period, PeriodWithResult, Rejection } from '@kapital/contracts';
import { wireRecordOf, formatPlace, readBook, type Change } from '@kapital/intake';
import { faultLines } from '../book/open-own-book';
import type { BookOptions } from '../book/options';
import { ApiClient, ApiFailure } from '../client/api-client';
import { Failure } from '../terminal/failure';
import { print, printJson, warn } from '../terminal/output';
import { headlineLines, periodLines } from './period-lines';
import { periodPath, type AnswerOptions } from './system';

export interface RestateOptions extends AnswerOptions, BookOptions {
  readonly reason: string;
}

/** The system knows records by their place in the request, and the user by their place in a file. */
function withPlaces(error: unknown, changes: readonly Change[]): unknown {
  const rejected = error instanceof ApiFailure ? (error.problem['rejected'] as Rejection[] | undefined) : undefined;
  if (!rejected) return error;
  const lines = rejected.map(({ index, reason }) => `${formatPlace((changes[index] as Change).place)}: ${reason}`);
  return new Failure([...lines, 'Nothing was restated.']);
}

export async function runRestate(
  institution: string,
  name: string,
  path: string,
  options: RestateOptions,
): Promise<void> {
  const { url, json, reason, format, decimal, dateFormat, encoding } = options;
  const client = new ApiClient(url);
  const { id, reporting_date, currency } = await client.json<PeriodWithResult>(periodPath(institution, name));
  const settings = { format, decimal, dateFormat, encoding, requireInstitution: false };
  // The period's date and currency stand in for an institution record, but must not overrule one that is given.
  const own = await readBook(path, settings);
  const reading =
    own.book.institution.length > 0
      ? own
      : await readBook(path, { ...settings, institution: { reporting_date, currency } });
  warn(reading.notices.map(({ message }) => `note: ${message}`));
  if (reading.faults.length > 0) throw new Failure([...faultLines(reading), 'Nothing was restated.']);
  const changes = [...reading.changes()];
  if (changes.length === 0)
    throw new Failure(`error: ${path} holds no record. Name each file after its kind, as in exposures.csv.`);

  const body = { reason, records: changes.map(wireRecordOf) };
  const period = await client
    .json<Period>(`${periodPath(institution, id)}/restatements`, { body })
    .catch((error: unknown) => {
      throw withPlaces(error, changes);
    });
  await (json ? printJson(period) : print([...periodLines(period), ...headlineLines(period)]));
}
