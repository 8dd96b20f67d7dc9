import type { Institution } from '@kapital/domain';
import { skippedRowNotices, type Reading } from '@kapital/intake';
import {
  buildReport,
  formsFor,
  ReportError,
  requirePassed,
  writeExposures,
  writeReport,
  type Report,
  type WriteOptions,
} from '@kapital/reports';
import { openBook } from '../book/open-book';
import type { BookOptions } from '../book/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson, warn } from '../terminal/output';
import { counted, textTable } from '../terminal/text-table';
import { fileNameOf, formatOf, STANDARD_OUTPUT, writeTo, type DestinationOptions } from './destination';
import { addressesOf, showTrace, type TraceOptions } from './show-trace';

export interface ReportOptions extends BookOptions, DestinationOptions, TraceOptions {
  readonly list?: boolean;
  readonly exposures?: boolean;
  readonly trace?: string;
}

const GAPS_SHOWN_MAX = 5;

function listForms(institution: Institution, { lang, json }: ReportOptions): Promise<void> {
  const forms = formsFor(institution).map(({ id, code, title }) => ({ id, code, title: title[lang] }));
  if (json) return printJson({ forms });
  if (forms.length === 0) return print(['No rule set covers this type of institution on this date.']);
  return print(textTable(forms.map(Object.values<string>), ['Id', 'Code', 'Title'], ''));
}

/** What intake left out makes the forms incomplete, as it does the result. */
function withIntakeGaps(report: Report, reading: Reading): Report {
  const gaps = [...skippedRowNotices(reading, report.institution), ...reading.notices.filter(({ gap }) => gap)];
  return { ...report, complete: report.complete && gaps.length === 0, gaps: [...gaps, ...report.gaps] };
}

function caveatsOf({ complete, gaps, forms }: Report): string[] {
  const empty = forms.filter(({ tables }) => tables.length === 0).map(({ code }) => code);
  return [
    ...(empty.length > 0
      ? [`note: the book has no input for ${empty.join(', ')}. "kapital calc" says what is missing.`]
      : []),
    ...(complete ? [] : ['warning: the forms are marked incomplete, because data is missing:']),
    ...gaps.slice(0, GAPS_SHOWN_MAX).map(({ message }) => `  ${message}`),
    ...(gaps.length > GAPS_SHOWN_MAX ? ['  … and more, which the report lists.'] : []),
  ];
}

async function writeFile(
  reading: Reading,
  institution: Institution,
  forms: readonly string[],
  options: ReportOptions,
  how: WriteOptions,
): Promise<void> {
  const subject = options.exposures ? ['exposures'] : forms;
  const named = fileNameOf([institution.id, institution.reporting_date, ...subject], how.format);
  const path = options.out ?? (options.json ? STANDARD_OUTPUT : named);
  const tell = (line: string): Promise<void> => print(path === STANDARD_OUTPUT ? [] : [line]);
  if (options.exposures) {
    await writeTo(path, (out) => writeExposures(reading.book, how, out));
    return tell(
      `Wrote ${path}: ${counted(reading.book.exposure.length, 'exposure')} and ${counted(reading.book.holding.length, 'holding')}.`,
    );
  }
  const report = withIntakeGaps(buildReport(reading.book, forms), reading);
  if (report.forms.length === 0) throw new Failure(['error: the book gives no form.', ...caveatsOf(report).slice(1)]);
  requirePassed(report);
  await writeTo(path, (out) => writeReport(report, how, out));
  warn(caveatsOf(report));
  return tell(
    `Wrote ${path}: ${report.forms.map(({ code }) => code).join(', ')}. ${counted(report.checks.length, 'check')} passed.`,
  );
}

export async function runReport(path: string, forms: readonly string[], options: ReportOptions): Promise<void> {
  const addresses = options.trace === undefined ? undefined : addressesOf(forms, options.trace);
  const how = { format: formatOf(options), language: options.lang };
  if (forms.length > 0 && (options.exposures || options.list))
    throw new Failure(
      `error: ${options.list ? '--list' : '--exposures'} takes no forms. Leave out ${forms.join(' ')}.`,
      EXIT.usage,
    );
  const reading = await openBook(path, options);
  const [institution] = reading.book.institution;
  if (!institution) throw new Failure('error: the book has no institution record.');
  try {
    if (options.list) await listForms(institution, options);
    else if (addresses) await showTrace(reading.book, addresses, options);
    else await writeFile(reading, institution, forms, options, how);
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    throw new Failure(`error: ${error.message}`, error.code === 'check_failed' ? EXIT.crashed : EXIT.usage);
  }
}
