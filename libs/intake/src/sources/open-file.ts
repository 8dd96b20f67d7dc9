import { fold } from '@kapital/contracts';
import { Unreadable, type Findings } from '../findings';
import { formatSize, type Limits } from '../limits';
import { isHeadingOfAnyKind } from '../names/names';
import { delimitedTable } from '../tables/delimited';
import { decode, type Decoded } from '../tables/encoding';
import { jsonTables } from '../tables/json';
import type { Table } from '../tables/table';

import type { Mapping } from './mapping';
import { extensionOf, type SourceFile } from './source-file';

export type FileForm = 'delimited' | 'json' | 'workbook' | 'unsupported';

const FORMS: Readonly<Record<FileForm, readonly string[]>> = {
  delimited: ['.csv', '.tsv', '.tab', '.txt', '.psv'],
  json: ['.json', '.jsonl', '.ndjson'],
  workbook: ['.xlsx', '.xlsm'],
  unsupported: ['.xls', '.xlsb', '.ods', '.numbers', '.xml', '.parquet', '.zip', '.yaml', '.yml'],
};
/** A character that a Slovenian file is unlikely to hold hints at another code page. */
const UNEXPECTED_LETTER = /[^\p{ASCII}čšžćđČŠŽĆĐäöüÄÖÜßéáíóú€–—„“”‘’»«§°\u00a0]/u;

export function formOf(name: string): FileForm | undefined {
  return (Object.keys(FORMS) as FileForm[]).find((form) => FORMS[form].includes(extensionOf(name)));
}

export interface Opening {
  readonly limits: Limits;
  readonly findings: Findings;
  readonly encoding?: string;
}

function bytesOf(file: SourceFile, { fileBytesMax }: Limits): Uint8Array {
  if (file.size <= fileBytesMax) return file.read();
  throw new Unreadable(
    `is ${formatSize(file.size)}, and the limit is ${formatSize(fileBytesMax)}; split it into several files`,
  );
}

export function textOfFile(file: SourceFile, { limits, findings, encoding }: Opening): Decoded {
  const decoded = decode(bytesOf(file, limits), encoding);
  const odd = decoded.assumed ? UNEXPECTED_LETTER.exec(decoded.text) : null;
  if (odd) {
    const sample = decoded.text.slice(Math.max(0, odd.index - 10), odd.index + 10).replace(/\s+/g, ' ');
    const message = `is not Unicode, so it was read as Windows-1250. If "${sample}" looks wrong, set encoding in book.yaml.`;
    findings.notice('encoding_assumed', { file: file.name }, message);
  } else if (decoded.encoding !== 'utf-8') findings.remark({ file: file.name }, `read as ${decoded.encoding}`);
  return decoded;
}

function isBlank(pieces: Iterable<string>): boolean {
  for (const piece of pieces) if (/\S/.test(piece)) return false;
  return true;
}

/** `mappings` are those that name this file. */
export async function openFile(file: SourceFile, mappings: readonly Mapping[], opening: Opening): Promise<Table[]> {
  const { limits } = opening;
  const place = { file: file.name };
  const form = formOf(file.name);
  if (form === 'unsupported') throw new Unreadable('is in a format that is not read; save it as .xlsx, CSV or JSON');
  if (form === 'workbook')
    return (await import('../workbook/workbook')).workbookTables(place, bytesOf(file, limits), limits);
  const encoding = mappings.find((mapping) => mapping.encoding)?.encoding ?? opening.encoding;
  const decoded = textOfFile(file, { ...opening, encoding });
  if (isBlank(decoded.pieces()))
    throw new Unreadable('is empty, as a failed export would be; export it again, or remove it');
  if (form === 'json') return jsonTables(place, decoded.text, limits);
  const mapped = new Set(mappings.flatMap((mapping) => [...(mapping.columns?.values() ?? [])].map(fold)));
  return [
    delimitedTable(place, decoded.pieces, {
      limits,
      separator: mappings.find((mapping) => mapping.separator)?.separator,
      centralEuropean: decoded.assumed,
      isHeading: (heading) => isHeadingOfAnyKind(heading) || mapped.has(fold(heading)),
    }),
  ];
}
