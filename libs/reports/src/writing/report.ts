import type { Writable } from 'node:stream';
import { requirePassed } from '../build';
import type { Form, Label, Language, Report, WriteOptions } from '../shapes';
import { reportSheets } from './report-sheets';
import { BYTE_ORDER_MARK, csvLine, writeText, type Field } from './text';
import { institutionOf, sourcesOf, titleIn, typeOf, valueIn, WORDS } from './words';
import { writeWorkbook } from './xlsx';

const texts = (...values: readonly (string | undefined)[]): Field[] => values.map((value) => ({ value }));

/** A line that holds no cell: its name stands for the table, and its text for the value. */
function remark(form: string, name: string, text: string): Field[] {
  return texts(form, name, '', '', '', '', text, '');
}

function* formLines(form: Form, currency: string, language: Language): Generator<Field[]> {
  yield remark(form.id, 'title', titleIn(form, language));
  yield remark(form.id, 'source', sourcesOf(form));
  for (const note of form.notes) yield remark(form.id, 'note', note[language]);
  const units = { amount: currency, percent: '%', number: '', text: '' };
  for (const { id, columns, rows } of form.tables)
    for (const row of rows)
      for (const column of columns) {
        const [value, type] = [valueIn(row, column, language), typeOf(row, column)];
        if (value === undefined) continue;
        const place = texts(form.id, id, row.code, row.label[language], column.code, column.label[language]);
        yield [...place, { value, numeric: type !== 'text' }, { value: units[type] }];
      }
}

/** One line for each cell that has a value, which suits a pivot table or a database. */
function* reportCsv(report: Report, language: Language): Generator<string> {
  const { form, table, row, item, column, heading, value, unit } = WORDS;
  const lines = [
    texts(...[form, table, row, item, column, heading, value, unit].map((word) => word[language])),
    remark('', 'institution', institutionOf(report)),
    remark('', 'reporting_date', report.reporting_date),
    remark('', 'scope', WORDS[report.scope][language]),
    remark('', 'rule_set', report.rule_set ?? ''),
    remark('', 'complete', String(report.complete)),
    ...report.gaps.map(({ message }) => remark('', 'gap', message)),
  ];
  yield BYTE_ORDER_MARK;
  for (const fields of lines) yield csvLine(fields, language);
  for (const each of report.forms)
    for (const fields of formLines(each, report.currency, language)) yield csvLine(fields, language);
}

function isLabel(value: unknown): value is Label {
  return typeof value === 'object' && value !== null && 'en' in value && 'sl' in value;
}

function reportJson(report: Report, language: Language): string {
  return `${JSON.stringify({ language, ...report }, (_, value: unknown) => (isLabel(value) ? value[language] : value), 2)}\n`;
}

/** Ends `out`. A report that has failed a check is refused before its first byte. */
export async function writeReport(report: Report, { format, language }: WriteOptions, out: Writable): Promise<void> {
  requirePassed(report);
  if (format === 'xlsx') return writeWorkbook(reportSheets(report, language), out);
  return writeText(format === 'csv' ? reportCsv(report, language) : [reportJson(report, language)], out);
}
