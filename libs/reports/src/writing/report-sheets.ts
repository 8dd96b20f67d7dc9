import type { Form, Language, Report, Row, Table } from '../shapes';
import { codeIn, dateIn, institutionOf, sourcesOf, titleIn, typeOf, valueIn, WORDS } from './words';
import type { Cell, Sheet, SheetRow } from './xlsx';
import type { Style } from './xlsx-styles';

export const HEADER: Style = { type: 'text', font: 'header', fill: 'header', ruled: true, wrap: true, centred: true };
const CODE_HEADER: Style = { type: 'text', font: 'note', fill: 'total', ruled: true, centred: true };
const BODY: Style = { type: 'text', ruled: true, wrap: true };

/** Widths are in characters. */
const [COLUMN_MIN, LABEL_MIN, LABEL_MAX, PAGE_PORTRAIT, PAGE_LANDSCAPE] = [14, 44, 64, 135, 230];
const CODE_MAX = 40;
const LINE_PT = 13;

const sumOf = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);
const longest = (lengths: readonly number[]): number => lengths.reduce((most, each) => Math.max(most, each), 0);
const heightOf = (text: string, width: number): number => Math.ceil((text.length * 1.1) / width) * LINE_PT + 4;

/** A paragraph across the first columns. A spreadsheet does not fit the height of merged cells by itself. */
function paragraph(text: string, font: Style['font'], widths: readonly number[]): SheetRow {
  // A wide table repeats only its first two columns on each page.
  const span = sumOf(widths) > PAGE_LANDSCAPE ? 2 : widths.length;
  const scale = font === 'title' ? 1.5 : 1;
  const heightPt = heightOf(text, sumOf(widths.slice(0, span)) / scale) * scale;
  return { cells: [{ value: text, style: { font, wrap: true }, span }], heightPt };
}

function headingRows(
  report: Report,
  form: Form,
  table: Table | undefined,
  language: Language,
  widths: readonly number[],
): SheetRow[] {
  const facts = [
    institutionOf(report),
    dateIn(report.reporting_date, language),
    WORDS[report.scope][language],
    report.currency,
  ];
  return [
    paragraph(titleIn(form, language), 'title', widths),
    ...(table && form.tables.length > 1 ? [paragraph(table.title[language], 'bold', widths)] : []),
    paragraph(facts.join('  ·  '), 'plain', widths),
    ...(report.complete ? [] : [paragraph(WORDS.incomplete[language], 'warning', widths)]),
  ];
}

function noteRows(form: Form, language: Language, widths: readonly number[]): SheetRow[] {
  const notes = [`${WORDS.sources[language]}: ${sourcesOf(form)}`, ...form.notes.map((note) => note[language])];
  return [{ cells: [] }, ...notes.map((note) => paragraph(note, 'note', widths))];
}

function widthsOf({ columns, rows }: Table, language: Language): number[] {
  const labels = longest(rows.map(({ label, level }) => label[language].length + 2 * level));
  const values = columns.map((column) => {
    const length = longest(rows.map((row) => valueIn(row, column, language)?.length ?? 0));
    const word = longest(column.label[language].split(' ').map((each) => each.length));
    const shown = column.type === 'text' ? length : Math.ceil((length * 4) / 3);
    return Math.min(LABEL_MAX, Math.max(COLUMN_MIN, shown + 4, word + 2, column.code.length));
  });
  const codes = Math.min(CODE_MAX, Math.max(8, longest(rows.map(({ code }) => code.length)) + 2));
  return [codes, Math.min(LABEL_MAX, Math.max(LABEL_MIN, labels + 2)), ...values];
}

function bodyRow(row: Row, { columns }: Table, language: Language): SheetRow {
  const look: Style = { ...BODY, ...(row.total && { font: 'bold', fill: 'total' }), ...(row.memo && { font: 'memo' }) };
  const values = columns.map((column): Cell => {
    const type = typeOf(row, column);
    return {
      value: valueIn(row, column, language),
      style: { ...look, type, ...(type === 'text' ? { indent: 1 } : { wrap: false }) },
    };
  });
  return {
    cells: [
      { value: row.code, style: { ...look, font: 'note' } },
      { value: row.label[language], style: { ...look, indent: row.level } },
      ...values,
    ],
  };
}

function tableSheet(report: Report, form: Form, table: Table, name: string, language: Language): Sheet {
  const widths = widthsOf(table, language);
  const titles = [WORDS.row, WORDS.item, ...table.columns.map(({ label }) => label)].map((each) => each[language]);
  const codes = [undefined, undefined, ...table.columns.map(({ code }) => code)];
  const head: SheetRow[] = [
    ...headingRows(report, form, table, language, widths),
    {
      cells: titles.map((value) => ({ value, style: HEADER })),
      heightPt: longest(titles.map((title, at) => heightOf(title, (widths[at] ?? COLUMN_MIN) - 3))),
    },
    { cells: codes.map((value) => ({ value, style: CODE_HEADER })) },
  ];
  const body = table.rows.map((row) => bodyRow(row, table, language));
  const repeated = sumOf(widths.slice(0, 2));
  return {
    name,
    widths,
    frozen: { rows: head.length, columns: 2 },
    landscape: sumOf(widths) > PAGE_PORTRAIT,
    pagesWide: Math.max(1, Math.ceil(sumOf(widths.slice(2)) / (PAGE_LANDSCAPE - repeated))),
    rows: [
      ...head,
      ...(body.length > 0 ? body : [paragraph(WORDS.none[language], 'memo', widths)]),
      ...noteRows(form, language, widths),
    ],
  };
}

function formSheets(report: Report, form: Form, language: Language): Sheet[] {
  const code = codeIn(form, language);
  const widths = [10, 90];
  if (form.tables.length === 0)
    return [
      {
        name: code,
        widths,
        rows: [...headingRows(report, form, undefined, language, widths), ...noteRows(form, language, widths)],
      },
    ];
  return form.tables.map((table, at) => tableSheet(report, form, table, sheetName(form, at, language), language));
}

function sheetName(form: Form, at: number, language: Language): string {
  const code = codeIn(form, language);
  return at === 0 ? code : `${code} (${at + 1}) ${form.tables[at]?.title[language]}`;
}

function coverSheet(report: Report, language: Language): Sheet {
  const widths = [34, 96];
  const pair = (name: string, value: string, font?: Style['font']): SheetRow => ({
    cells: [
      { value: name, style: { ...BODY, font: 'bold' } },
      { value, style: { ...BODY, font } },
    ],
  });
  const contents = report.forms.flatMap((form) => {
    const title = titleIn(form, language);
    if (form.tables.length <= 1) return [pair(codeIn(form, language), title)];
    return form.tables.map((table, at) =>
      pair(`${codeIn(form, language)}${at > 0 ? ` (${at + 1})` : ''}`, `${title}: ${table.title[language]}`),
    );
  });
  const rows = [
    paragraph(`${WORDS.cover[language]}: ${report.institution_name ?? report.institution}`, 'title', widths),
    pair(WORDS.institution[language], institutionOf(report)),
    pair(WORDS.date[language], dateIn(report.reporting_date, language)),
    pair(WORDS.scope[language], WORDS[report.scope][language]),
    pair(WORDS.currency[language], report.currency),
    pair(WORDS.ruleSet[language], report.rule_set ?? ''),
    report.complete
      ? pair(WORDS.data[language], WORDS.complete[language])
      : pair(WORDS.data[language], WORDS.incomplete[language], 'warning'),
    ...report.gaps.map(({ message }) => pair(WORDS.gap[language], message)),
    { cells: [] },
    ...contents,
  ];
  return { name: WORDS.cover[language], widths, rows };
}

function checksSheet({ forms, checks }: Report, language: Language): Sheet {
  const widths = [20, 84, 22];
  const rows = forms.flatMap((form) =>
    checks
      .filter((check) => check.form === form.id)
      .map(({ rule, compared }): SheetRow => ({
        cells: [
          { value: codeIn(form, language), style: BODY },
          { value: rule[language], style: BODY },
          { value: String(compared), style: { ruled: true, type: 'number' } },
        ],
      })),
  );
  const header = {
    cells: [WORDS.form, WORDS.rule, WORDS.compared].map((word) => ({ value: word[language], style: HEADER })),
  };
  return {
    name: WORDS.checks[language],
    widths,
    rows: [paragraph(WORDS.checks[language], 'title', widths), header, ...rows],
  };
}

export function reportSheets(report: Report, language: Language): Sheet[] {
  return [
    coverSheet(report, language),
    ...report.forms.flatMap((form) => formSheets(report, form, language)),
    checksSheet(report, language),
  ];
}
