import { posix } from 'node:path';
import { Unreadable, type Place } from '../findings';
import type { Limits } from '../limits';
import { tableOf, type Table } from '../tables/table';
import { openArchive, type Archive } from './archive';
import { cellFormats } from './formats';
import { sheetRows } from './sheet';
import { cellText, elementsOf, walkXml } from './xml';

// The XML is read directly, since a figure can turn on a cell's number format and on whether a formula's result is
// empty or was never saved, and since memory must follow the cells that are filled, not the ranges that are named.

interface Relation {
  readonly id: string | undefined;
  readonly type: string;
  readonly part: string;
}

function relationsOf(archive: Archive, owner: string): Relation[] {
  const folder = posix.dirname(owner);
  return elementsOf(archive(posix.join(folder, '_rels', `${posix.basename(owner)}.rels`)), 'Relationship').map(
    ({ Id: id, Type = '', Target = '' }) => ({
      id,
      type: posix.basename(Type),
      part: Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target),
    }),
  );
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let [runs, phonetic] = ['', false];
  walkXml(xml, {
    open(name) {
      if (name === 'si') [runs, phonetic] = ['', false];
      else if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 't' && !phonetic) runs += text;
      else if (name === 'si') strings.push(cellText(runs));
    },
  });
  return strings;
}

function tablesIn(archive: Archive, place: Place, limits: Limits): Table[] {
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
  const [workbook, relations] = [archive(main), relationsOf(archive, main)];
  const partOf = (wanted: string): string | undefined =>
    archive(relations.find(({ type }) => type === wanted)?.part ?? '');
  const from1904 = elementsOf(workbook, 'workbookPr').some(({ date1904 }) => date1904 === '1' || date1904 === 'true');
  const context = {
    strings: sharedStrings(partOf('sharedStrings')),
    formats: cellFormats(partOf('styles')),
    epoch: from1904 ? '1904-01-01' : '1899-12-30',
    limits,
  };
  const sheets = elementsOf(workbook, 'sheet');
  if (sheets.length === 0) throw new RangeError('The workbook has no sheet.');
  return sheets.map(({ name: sheet = '', state = 'visible', ...others }) => {
    const [, id] = Object.entries(others).find(([key]) => key.endsWith(':id')) ?? [];
    const xml = archive(relations.find((relation) => relation.id === id)?.part ?? '');
    if (xml === undefined) throw new RangeError('A sheet is missing.');
    return tableOf(sheetRows(xml, sheet, context), {
      place: { ...place, sheet },
      form: 'sheet',
      hidden: state !== 'visible',
    });
  });
}

export function workbookTables(place: Place, content: Uint8Array, limits: Limits): Table[] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw new Unreadable('has a password, or is an old .xls workbook; save it as .xlsx with no password');
  }
  try {
    return tablesIn(openArchive(bytes, limits.unpackedBytesMax), place, limits);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable('is damaged, or is not an .xlsx workbook; open it and save it again as .xlsx or CSV');
  }
}
