import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { addDays, isoDate, type IsoDate } from '@kapital/domain';
import { starterFiles, templateWorkbook, type StarterOptions } from '@kapital/intake';
import { Failure } from '../terminal/failure';
import { print } from '../terminal/output';

export type InitOptions = Partial<StarterOptions>;

function lastQuarterEnd(today: Date): IsoDate {
  return addDays(isoDate(today.getFullYear(), today.getMonth() - (today.getMonth() % 3) + 1, 1), -1);
}

async function filesFor(path: string, options: StarterOptions): Promise<[string, string | Uint8Array][]> {
  if (/\.xlsx$/i.test(path)) return [[path, await templateWorkbook(options)]];
  return [...starterFiles(options)].map(([name, text]) => [join(path, name), text]);
}

export async function runInit(path: string, { date = lastQuarterEnd(new Date()), empty }: InitOptions): Promise<void> {
  const files = await filesFor(path, { date, empty });
  const taken = files.find(([file]) => existsSync(file));
  if (taken) throw new Failure(`${taken[0]} already exists, so nothing was written. Choose another path.`);
  for (const [file, content] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
  }
  const book = /^[\w./-]+$/.test(path) ? path : `"${path}"`;
  await print([
    `Wrote ${empty ? 'an empty book' : 'a starter book'} as at ${date}:`,
    ...files.map(([file]) => `  ${file}`),
    '',
    'Put in your own records, then:',
    `  kapital check ${book}`,
    `  kapital calc ${book}`,
  ]);
}
