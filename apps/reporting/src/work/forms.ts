import { Problem } from '@kapital/contracts';
import { calculate, type Book } from '@kapital/domain';
import {
  buildReport,
  foldedFormName,
  ReportError,
  traceCell,
  writeExposures,
  writeReport,
  type CellAddress,
  type Report,
  type Trace,
  type WriteOptions,
} from '@kapital/reports';
import { packFile, unpackedValues, type Packed, type PackedFile } from './chunks';
import { bookOf, type HeldBook } from './inputs';
import { differencesOf } from './reproduce';

interface Selection extends WriteOptions {
  readonly forms?: readonly string[];
}

/** What is worked out anew for a closed period is given only while it ties to what was closed. */
function reproducedBook({ inputs, result }: HeldBook): Book {
  const book = bookOf(inputs);
  const [first] = result ? differencesOf(result, calculate(book)) : [];
  if (!first) return book;
  const detail = `This version of Kapital gets ${first.now ?? 'nothing'} for ${first.path}, which was closed as ${first.closed}. The period's stored forms and exposures still stand; for anything more, use the version that closed it.`;
  throw new Problem(409, 'not-reproduced', detail);
}

function narrowed(report: Report, names: readonly string[]): Report {
  const held = report.forms.map(({ id }) => id);
  const ids = names.map((name) => {
    const id = held.find((each) => foldedFormName(each) === foldedFormName(name));
    if (id !== undefined) return id;
    throw new ReportError('unknown_form', `The period has no form ${JSON.stringify(name)}. It has ${held.join(', ')}.`);
  });
  return {
    ...report,
    forms: report.forms.filter(({ id }) => ids.includes(id)),
    checks: report.checks.filter(({ form }) => ids.includes(form)),
  };
}

function fileOf(report: Report, options: WriteOptions): Promise<PackedFile> {
  if (report.forms.length === 0)
    throw new ReportError('unknown_form', `No form fits this institution on ${report.reporting_date}.`);
  return packFile((out) => writeReport(report, options, out));
}

export function closedForms({
  stored,
  forms,
  ...options
}: Selection & { readonly stored: readonly Packed[] }): Promise<PackedFile> {
  const report = unpackedValues<Report>(stored).next().value as Report;
  return fileOf(forms ? narrowed(report, forms) : report, options);
}

export function liveForms({ inputs, forms, ...options }: Selection & Pick<HeldBook, 'inputs'>): Promise<PackedFile> {
  return fileOf(buildReport(bookOf(inputs), forms), options);
}

export function exposureFile({ held, ...options }: WriteOptions & { readonly held: HeldBook }): Promise<PackedFile> {
  const book = reproducedBook(held);
  return packFile((out) => writeExposures(book, options, out));
}

export function trace(request: { readonly held: HeldBook; readonly cell: CellAddress; readonly limit: number }): Trace {
  return traceCell(reproducedBook(request.held), request.cell, request.limit);
}
