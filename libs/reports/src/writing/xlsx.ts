// Written here because exceljs's streaming writer ignores back-pressure, and passes every amount through a float.
import type { Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { formatExact, money } from '@kapital/domain';
import { streamOf } from './text';
import { Styles, type Style } from './xlsx-styles';

export interface Cell {
  /** A number where the style has a numeric type, and otherwise text, which is never a formula. */
  readonly value: string | undefined;
  readonly style: Style;
  /** The number of columns that it spans. */
  readonly span?: number;
}

export interface SheetRow {
  readonly cells: readonly Cell[];
  readonly heightPt?: number;
}

export interface Sheet {
  readonly name: string;
  readonly widths: readonly number[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** The number of pages that it is printed across. */
  readonly pagesWide?: number;
  readonly landscape?: boolean;
  /** Its last frozen row gets filter buttons. */
  readonly filtered?: boolean;
  readonly rows: Iterable<SheetRow>;
}

const CELL_LENGTH_MAX = 32_767;
const NAME_LENGTH_MAX = 31;
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** A fixed date, so that the same report gives the same bytes. */
const ENTRY = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup, what XML cannot hold, and an underscore that would be read as the start of such an escape. */
const TO_ESCAPE = /[&<>"\p{Cs}\ufffe\uffff]|[^\P{Cc}\t\n]|_(?=x[0-9a-fA-F]{4}_)/gu;

function escaped(text: string): string {
  return text.replace(TO_ESCAPE, (each) => ENTITIES[each] ?? `_x${each.charCodeAt(0).toString(16).padStart(4, '0')}_`);
}

function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

function cellXml({ value, style }: Cell, place: string, styles: Styles): string {
  const start = `<c r="${place}" s="${styles.indexOf(style)}"`;
  if (value === undefined) return `${start}/>`;
  if (style.type === 'percent') return `${start}><v>${formatExact(money(value) / 100n)}</v></c>`;
  if (style.type === 'amount' || style.type === 'number') return `${start}><v>${value}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(value.slice(0, CELL_LENGTH_MAX))}</t></is></c>`;
}

function viewXml({ frozen }: Sheet): string {
  const pane =
    frozen &&
    `<pane xSplit="${frozen.columns}" ySplit="${frozen.rows}" topLeftCell="${letterOf(frozen.columns)}${frozen.rows + 1}" activePane="bottomRight" state="frozen"/>`;
  return `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${pane ?? ''}</sheetView></sheetViews>`;
}

function* sheetXml(sheet: Sheet, styles: Styles): Generator<string> {
  const { widths, frozen, pagesWide = 1, landscape, filtered } = sheet;
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  yield `${HEAD}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${viewXml(sheet)}`;
  yield `<cols>${columns.join('')}</cols><sheetData>`;
  const merges: string[] = [];
  let number = 0;
  for (const { cells, heightPt } of sheet.rows) {
    number += 1;
    let xml = `<row r="${number}"${heightPt ? ` ht="${heightPt}" customHeight="1"` : ''}>`;
    cells.forEach((cell, at) => {
      const place = letterOf(at) + number;
      xml += cellXml(cell, place, styles);
      if (cell.span) merges.push(`<mergeCell ref="${place}:${letterOf(at + cell.span - 1)}${number}"/>`);
    });
    yield `${xml}</row>`;
  }
  yield '</sheetData>';
  if (filtered && frozen) yield `<autoFilter ref="A${frozen.rows}:${letterOf(widths.length - 1)}${number}"/>`;
  if (merges.length > 0) yield `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>`;
  yield '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>';
  yield `<pageSetup paperSize="9" fitToWidth="${pagesWide}" fitToHeight="0" orientation="${landscape ? 'landscape' : 'portrait'}"/></worksheet>`;
}

/** Each printed page repeats the frozen columns and the two rows of column headings. */
function printTitles({ name, frozen }: Omit<Sheet, 'rows'>, at: number): string {
  if (!frozen) return '';
  const range = `'${name}'!$A:$${letterOf(frozen.columns - 1)},'${name}'!$${Math.max(1, frozen.rows - 1)}:$${frozen.rows}`;
  return `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">${escaped(range)}</definedName>`;
}

function packageParts(sheets: readonly Omit<Sheet, 'rows'>[], styles: Styles): Record<string, string> {
  const each = (xmlOf: (number: number, name: string) => string): string =>
    sheets.map(({ name }, at) => xmlOf(at + 1, escaped(name))).join('');
  const part = (name: string, type: string): string =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}.xml"/>`;
  const links = (xml: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${xml}</Relationships>`;
  const titles = sheets.map(printTitles).join('');
  return {
    'xl/styles.xml': `<styleSheet ${MAIN}>${styles.xml()}</styleSheet>`,
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets>` +
      `${titles && `<definedNames>${titles}</definedNames>`}</workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each((n) => link(`rId${n}`, 'worksheet', `worksheets/sheet${n}`)) + link('rId0', 'styles', 'styles'),
    ),
    '_rels/.rels': links(link('rId1', 'officeDocument', 'xl/workbook')),
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${part('workbook', 'sheet.main')}${part('styles', 'styles')}${each((n) => part(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
  };
}

/** Asks for each sheet only when the one before it has been written, and ends `out`. */
export async function writeWorkbook(sheets: Iterable<Sheet>, out: Writable): Promise<void> {
  const zip = new ZipFile();
  const bytes = zip.outputStream as Readable;
  zip.on('error', (error: Error) => bytes.destroy(error));
  const styles = new Styles();
  const fill = async (): Promise<void> => {
    const written: Sheet[] = [];
    for (const sheet of sheets) {
      written.push({ ...sheet, name: sheet.name.slice(0, NAME_LENGTH_MAX).trimEnd() });
      const xml = streamOf(sheetXml(sheet, styles));
      zip.addReadStream(xml, `xl/worksheets/sheet${written.length}.xml`, ENTRY);
      await finished(xml);
    }
    for (const [name, xml] of Object.entries(packageParts(written, styles)))
      zip.addBuffer(Buffer.from(HEAD + xml), name, ENTRY);
    zip.end();
  };
  const writing = pipeline(bytes, out);
  fill().catch((error: Error) => bytes.destroy(error));
  return writing;
}
