import type { Writable } from 'node:stream';
import {
  assessorOf,
  byId,
  formatMoney,
  isOwnAsset,
  type AssessedObligor,
  type Book,
  type Context,
  type ExposureClass,
  type Part,
} from '@kapital/domain';
import { contextFor } from '../build';
import { column, label } from '../draft';
import { citationsOf } from '../figure';
import type { Column, Language, WriteOptions } from '../shapes';
import { articlesOf } from '../sources/credit';
import { CLASS_LABELS } from '../terms/credit';
import { HEADER } from './report-sheets';
import { BYTE_ORDER_MARK, csvLine, writeText } from './text';
import { WORDS } from './words';
import { writeWorkbook, type Sheet, type SheetRow } from './xlsx';

/** Excel's limit, less the row of headings. */
const SHEET_ROWS_MAX = 1_048_575;
const UNWEIGHTED = label(
  'In no figure: it has no exchange rate, or the rule set has no credit risk',
  'Ni v nobenem znesku: nima menjalnega tečaja ali sklop pravil ne zajema kreditnega tveganja',
);

// prettier-ignore
const COLUMNS: readonly (readonly [Column, width: number])[] = [
  [column('id', 'Id', 'Oznaka', 'text'), 18],
  [column('kind', 'Kind', 'Vrsta zapisa', 'text'), 11],
  [column('type', 'Type', 'Vrsta', 'text'), 22],
  [column('counterparty_id', 'Counterparty', 'Nasprotna stranka', 'text'), 18],
  [column('counterparty_name', 'Name', 'Ime', 'text'), 34],
  [column('group_id', 'Group', 'Skupina', 'text'), 18],
  [column('class', 'Class', 'Kategorija', 'text'), 38],
  [column('amount', 'Amount, net of provisions', 'Znesek po oslabitvah'), 19],
  [column('ccf_pct', 'Conversion factor, %', 'Konverzijski faktor, %', 'number'), 14],
  [column('weight_pct', 'Weight, %', 'Utež, %', 'number'), 11],
  [column('exposure_value', 'Exposure value', 'Vrednost izpostavljenosti'), 19],
  [column('rwa', 'Risk-weighted amount', 'Tveganju prilagojeni znesek'), 19],
  [column('protection_id', 'Protection', 'Zavarovanje', 'text'), 16],
  [column('basis', 'Legal basis', 'Pravna podlaga', 'text'), 70],
];

/** By column code. */
type Line = Readonly<Record<string, string | undefined>>;

function partValues(part: Part): Line {
  return {
    class: part.weight.class,
    amount: formatMoney(part.amount),
    ccf_pct: String(part.conversion?.value ?? 100),
    weight_pct: String(part.weight.pct),
    exposure_value: formatMoney(part.exposureValue),
    rwa: formatMoney(part.rwa),
    protection_id: part.offer?.pledge.protection.id,
    basis: citationsOf(articlesOf(part)).join('; '),
  };
}

function* obligorLines({ obligor, groupId, assessment }: AssessedObligor, language: Language): Generator<Line> {
  const { id, record } = obligor.party;
  const party = isOwnAsset(id) ? {} : { counterparty_id: id, counterparty_name: record?.name, group_id: groupId };
  const parts = new Map(assessment.workings.map((each) => [each.exposure ?? each.holding?.holding, each.parts]));
  const records = [...obligor.exposures, ...obligor.holdings.map(({ holding }) => holding)];
  for (const each of records.sort(byId)) {
    const own =
      'instrument' in each ? { kind: 'holding', type: each.instrument } : { kind: 'exposure', type: each.type };
    const values = parts.get(each)?.map(partValues) ?? [];
    for (const value of values.length > 0 ? values : [{ basis: UNWEIGHTED[language] }])
      yield { id: each.id, ...own, ...party, ...value };
  }
}

/** Assesses each obligor only when its lines are asked for. */
function* linesOf(book: Book, context: Context, language: Language): Generator<Line> {
  const { obligors, assess } = assessorOf(book, context);
  for (const obligor of obligors.toSorted((a, b) => byId(a.party, b.party)))
    yield* obligorLines(assess(obligor, false), language);
}

function shown(line: Line, { code }: Column, language: Language): string | undefined {
  const value = line[code];
  return code === 'class' && value !== undefined ? CLASS_LABELS[value as ExposureClass][language] : value;
}

function* csvOf(lines: Iterable<Line>, language: Language): Generator<string> {
  yield (
    BYTE_ORDER_MARK +
    csvLine(
      COLUMNS.map(([each]) => ({ value: each.label[language] })),
      language,
    )
  );
  for (const line of lines)
    yield csvLine(
      COLUMNS.map(([each]) => ({ value: shown(line, each, language), numeric: each.type !== 'text' })),
      language,
    );
}

function* jsonOf(lines: Iterable<Line>): Generator<string> {
  let opening = '[';
  for (const line of lines) {
    yield `${opening}\n${JSON.stringify(line)}`;
    opening = ',';
  }
  yield opening === '[' ? '[]\n' : '\n]\n';
}

/** A full sheet runs on into the next. */
export function* exposureSheets(lines: Iterator<Line>, language: Language, rowsMax = SHEET_ROWS_MAX): Generator<Sheet> {
  const styled = COLUMNS.map(([each]) => ({ each, style: { type: each.type, indent: each.type === 'text' ? 1 : 0 } }));
  let next = lines.next();
  function* rows(): Generator<SheetRow> {
    yield { cells: COLUMNS.map(([each]) => ({ value: each.label[language], style: HEADER })), heightPt: 30 };
    for (let count = 0; count < rowsMax && !next.done; count += 1, next = lines.next()) {
      const line: Line = next.value;
      yield { cells: styled.map(({ each, style }) => ({ value: shown(line, each, language), style })) };
    }
  }
  const layout = {
    widths: COLUMNS.map(([, width]) => width),
    frozen: { rows: 1, columns: 1 },
    landscape: true,
    filtered: true,
  };
  for (let number = 1; number === 1 || !next.done; number += 1)
    yield { ...layout, name: WORDS.exposures[language] + (number > 1 ? ` ${number}` : ''), rows: rows() };
}

/** A line for each part of every exposure and holding, by counterparty. It goes no faster than `out`, and ends it. */
export async function writeExposures(book: Book, { format, language }: WriteOptions, out: Writable): Promise<void> {
  const lines = linesOf(book, contextFor(book), language);
  if (format === 'xlsx') return writeWorkbook(exposureSheets(lines, language), out);
  return writeText(format === 'csv' ? csvOf(lines, language) : jsonOf(lines), out);
}
