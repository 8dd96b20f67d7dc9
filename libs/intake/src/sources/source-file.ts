import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { Unreadable } from '../findings';

/** A file that is held in memory, such as an upload. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SourceFile {
  readonly name: string;
  readonly size: number;
  readonly isFolder?: boolean;
  read(): Uint8Array;
}

/** The files of one book. */
export interface Shelf {
  readonly name: string;
  readonly files: readonly SourceFile[];
  /** Finds a file that book.yaml names. On disk it may lie in another folder. */
  find(name: string): SourceFile | undefined;
}

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist; check the path',
  ENOTDIR: 'does not exist; check the path',
  EACCES: 'may not be read; check its permissions',
  EBUSY: 'is locked by another program; close it there',
  EISDIR: 'is a folder, not a file',
};
/** What editors and systems leave in a folder, and notes for people. */
const CLUTTER = /^(?:\.|~\$|readme\b|thumbs\.db$|desktop\.ini$)/i;

export function extensionOf(name: string): string {
  return extname(name).toLowerCase();
}

export function stemOf(name: string): string {
  return basename(name, extname(name));
}

function onDisk<T>(act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Unreadable(FILE_ERRORS[code] ?? `cannot be read: ${message}`);
  }
}

function diskFile(folder: string, name: string): SourceFile {
  const path = resolve(folder, name);
  const stats = onDisk(() => statSync(path, { throwIfNoEntry: false }));
  const read = (): Uint8Array => {
    if (stats && !stats.isFile() && !stats.isDirectory()) throw new Unreadable('is not an ordinary file');
    return onDisk(() => readFileSync(path));
  };
  return { name, size: stats?.size ?? 0, isFolder: stats?.isDirectory(), read };
}

function named(files: readonly SourceFile[], name: string): SourceFile | undefined {
  const loosely = (text: string): string => text.normalize('NFC').toLowerCase();
  return files.find((file) => file.name === name) ?? files.find((file) => loosely(file.name) === loosely(name));
}

/** `path` is a folder, or one file that holds a whole book. */
export function shelfOnDisk(path: string): Shelf {
  const isFolder = onDisk(() => statSync(path)).isDirectory();
  if (!isFolder && /^book\.ya?ml$/i.test(basename(path))) return shelfOnDisk(dirname(path));
  const folder = isFolder ? path : dirname(path);
  const names = isFolder ? onDisk(() => readdirSync(path)).filter((name) => !CLUTTER.test(name)) : [basename(path)];
  const files = names.sort().map((name) => diskFile(folder, name));
  const elsewhere = (name: string): SourceFile | undefined => {
    const file = diskFile(folder, name);
    if (file.isFolder === undefined) return undefined;
    return files.find((each) => join(folder, each.name) === join(folder, name)) ?? file;
  };
  return { name: path, files, find: (name) => named(files, name) ?? elsewhere(name) };
}

/** Never touches the disk, whatever book.yaml names. */
export function shelfInMemory(uploads: readonly NamedBytes[]): Shelf {
  const leaf = (name: string): string => name.split(/[\\/]/).at(-1) ?? name;
  const files = uploads
    .map(({ name, bytes }): SourceFile => ({ name: leaf(name), size: bytes.length, read: () => bytes }))
    .filter(({ name }) => !CLUTTER.test(name));
  return { name: 'upload', files, find: (name) => named(files, leaf(name)) };
}
