import { createHash } from 'node:crypto';
import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import type { Period } from '@kapital/contracts';
import { readBook } from '@kapital/intake';
import { faultLines } from '../book/open-own-book';
import { ApiClient } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, printable, warn } from '../terminal/output';
import { counted } from '../terminal/text-table';
import { standInForAbsentMembers } from './absent-members';
import { compareWith, writeCsvBook } from './book-files';
import { periodLines } from './period-lines';
import { periodPath, saveBody } from './system';

export interface ExportOptions extends ClientOptions {
  readonly out: string;
}

const UNLIKE_LISTED_MAX = 20;

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of createReadStream(path)) hash.update(piece as Buffer);
  return hash.digest('hex');
}

/** Saves the book, and gives the name of its source with the lines that describe it. */
async function downloadBook(
  client: ApiClient,
  institution: string,
  name: string,
  path: string,
): Promise<{ source: string; about: string[] }> {
  const response = await client.respond(`${periodPath(institution, name)}/book`);
  const source = response.headers.get('kapital-source') ?? name;
  await saveBody(response, createWriteStream(path));
  if (source.startsWith('r'))
    return { source, about: [`The live book of ${institution} at revision ${source.slice(1)}`] };
  const period = await client.json<Period>(periodPath(institution, source));
  if ((await hashOf(path)) === period.input_hash) return { source, about: periodLines(period) };
  throw new Failure(
    `error: the book of ${source} does not have the hash that it was closed with. Nothing was written.`,
  );
}

export async function runExport(institution: string, name: string, { url, out }: ExportOptions): Promise<void> {
  const extension = extname(out).toLowerCase();
  if (['.csv', '.xlsx', '.json', '.zip'].includes(extension))
    throw new Failure('error: --out is a folder for CSV files, or a file that ends in .jsonl.', EXIT.usage);
  if (existsSync(out)) throw new Failure(`error: ${out} already exists, so nothing was written. Choose another path.`);
  const client = new ApiClient(url);
  mkdirSync(dirname(resolve(out)), { recursive: true });
  // Half a book would compute without complaint, so it gets its name only once it is whole.
  const scratch = mkdtempSync(join(dirname(resolve(out)), '.kapital-export-'));
  try {
    const download = join(scratch, 'book.jsonl');
    const { source, about } = await downloadBook(client, institution, name, download);
    const made = extension === '.jsonl' ? download : join(scratch, 'book');
    if (made !== download) {
      mkdirSync(made);
      await writeCsvBook(download, made);
      writeFileSync(join(made, 'README.txt'), `${about.map(printable).join('\n')}\n`);
    }
    const reading = await readBook(made);
    const { records, unlike } = await compareWith(download, reading.book);
    const absent = standInForAbsentMembers(reading.book, made === download ? undefined : made);
    renameSync(made, out);
    warn(
      absent.map(
        (id) => `note: the records of the member ${id} were not in the group, and calc will ask for its book.`,
      ),
    );
    const wrote = `Wrote ${counted(records, 'record')} of ${institution}, as at ${source}, to ${out}.`;
    if (unlike.length + reading.faults.length === 0) return await print([`${wrote} They read back exactly.`]);
    throw new Failure([
      ...[...faultLines(reading), ...unlike.map((each) => `${each} is read otherwise`)].slice(0, UNLIKE_LISTED_MAX),
      `${wrote} But ${counted(unlike.length, 'record')} would not read back from files as they were sent, so calc may differ.`,
    ]);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
