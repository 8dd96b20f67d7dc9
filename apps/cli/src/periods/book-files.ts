import { createReadStream, createWriteStream, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { toWireFields, type WireFields } from '@kapital/contracts';
import { KIND_NAMES, KINDS, type Book, type Field, type KindName, type RecordOfKind } from '@kapital/domain';
import { cellOf } from './book-cells';

type Line = WireFields & { readonly kind: KindName };

/** So that Excel takes the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** A downloaded book's records, some at a time. Only a line feed ends a line: a name may hold U+2028. */
async function* batchesOf(download: string): AsyncGenerator<Line[]> {
  let rest = '';
  for await (const piece of createReadStream(download, 'utf8')) {
    const lines = (rest + (piece as string)).split('\n');
    rest = lines.pop() ?? '';
    yield lines.map((line) => JSON.parse(line) as Line);
  }
}

/** The fields that any record of each kind has, in the order of the record reference. */
async function columnsOf(download: string): Promise<Map<KindName, [string, Field][]>> {
  const used = new Map<KindName, Set<string>>();
  for await (const lines of batchesOf(download)) {
    for (const line of lines) {
      const names = used.get(line.kind) ?? new Set();
      for (const name in line) names.add(name);
      used.set(line.kind, names);
    }
  }
  return new Map(
    [...used].map(([kind, names]) => [kind, Object.entries(KINDS[kind].fields).filter(([name]) => names.has(name))]),
  );
}

/** Writes a downloaded book as one CSV file for each kind. */
export async function writeCsvBook(download: string, folder: string): Promise<void> {
  const columns = await columnsOf(download);
  const files = new Map<KindName, Writable>();
  for (const [kind, fields] of columns) {
    const file = createWriteStream(join(folder, `${KINDS[kind].file}.csv`));
    file.write(`${BYTE_ORDER_MARK}${fields.map(([name]) => name).join(',')}\r\n`);
    files.set(kind, file);
  }
  const written = Promise.all([...files.values()].map((file) => finished(file)));
  const fill = async (): Promise<void> => {
    for await (const lines of batchesOf(download)) {
      for (const line of lines) {
        const [file, fields] = [files.get(line.kind) as Writable, columns.get(line.kind) ?? []];
        // An absent field that has a default is shown, since a blank beside filled cells reads as a mistake.
        const cells = fields.map(([name, field]) => cellOf(line[name] ?? field.default, field));
        if (!file.write(`${cells.join(',')}\r\n`)) await once(file, 'drain');
      }
    }
    for (const file of files.values()) file.end();
  };
  await Promise.all([fill(), written]);
  const settings = [...columns.keys()].map((kind) => `${KINDS[kind].file}: { decimal: "." }\n`);
  writeFileSync(join(folder, 'book.yaml'), `# Settles that the point in 1.234 is a decimal one.\n${settings.join('')}`);
}

/** Counts the downloaded records, and names those that `book` does not hold exactly. */
export async function compareWith(download: string, book: Book): Promise<{ records: number; unlike: string[] }> {
  const held = new Map(
    KIND_NAMES.map((kind) => [kind, new Map((book[kind] as RecordOfKind<KindName>[]).map((each) => [each.id, each]))]),
  );
  const unlike: string[] = [];
  let records = 0;
  for await (const lines of batchesOf(download)) {
    records += lines.length;
    for (const { kind, ...fields } of lines) {
      const record = held.get(kind)?.get(fields.id);
      if (!record || JSON.stringify(toWireFields(kind, record)) !== JSON.stringify(fields))
        unlike.push(`${kind} ${fields.id}`);
    }
  }
  return { records, unlike };
}
