import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { Writable } from 'node:stream';
import { REPORT_FORMATS, type ReportFormat } from '@kapital/reports';
import { EXIT, Failure } from '../terminal/failure';

export const STANDARD_OUTPUT = '-';

export interface DestinationOptions {
  readonly out?: string;
  readonly as?: ReportFormat;
  readonly json?: boolean;
}

export function formatOf({ out, as, json }: DestinationOptions): ReportFormat {
  const ending = extname(out ?? '')
    .slice(1)
    .toLowerCase();
  const wanted = new Set([as, json ? 'json' : undefined, REPORT_FORMATS.find((format) => format === ending)] as const);
  const [format, other] = [...wanted].filter((each) => each !== undefined);
  if (other) throw new Failure(`error: the options ask for both ${format} and ${other}. Choose one.`, EXIT.usage);
  if (!format && ending !== '')
    throw new Failure(
      `error: .${ending} is no format of a report. End the name in .xlsx, .csv or .json, or add --as.`,
      EXIT.usage,
    );
  if ((format ?? 'xlsx') === 'xlsx' && out === STANDARD_OUTPUT && process.stdout.isTTY)
    throw new Failure('error: a workbook cannot be shown in a terminal. Add --as csv, or name a file.', EXIT.usage);
  return format ?? 'xlsx';
}

/** An institution's id may hold anything, so only its plain characters go into a name. */
export function fileNameOf(parts: readonly string[], format: ReportFormat): string {
  return `${parts
    .join('-')
    .replace(/[^\p{L}\p{N}._-]+|^[.-]+/gu, '_')
    .slice(0, 100)}.${format}`;
}

/** A file takes its name only once it is whole, so a failure leaves an older one as it was. */
export async function writeTo(path: string, write: (out: Writable) => Promise<void>): Promise<void> {
  if (path === STANDARD_OUTPUT)
    return write(new Writable({ write: (chunk: Buffer, _, done) => void process.stdout.write(chunk, done) }));
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device is written to, not replaced.
  const draft = existing && !existing.isFile() ? path : `${path}.${process.pid}.part`;
  try {
    const out = createWriteStream(draft);
    // Otherwise a quick failure would remove the draft before it is made.
    await once(out, 'open');
    await write(out);
    if (draft !== path) await rename(draft, path);
  } catch (error) {
    if (draft !== path) await rm(draft, { force: true }).catch(() => undefined);
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw new Failure(
      `error: ${path} could not be written (${code}). Check that its folder exists, and that the file is not open or a folder.`,
    );
  }
}
