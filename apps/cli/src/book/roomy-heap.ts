import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const LARGE_BOOK_BYTES = 16 * 2 ** 20;
/** In megabytes. Nearly all that outlives the young generation is the book, so an early full collection frees little. */
const HEAP_FLAGS: readonly string[] = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=900',
];
/** Where the C library is glibc, it then asks for huge pages to hold the files' bytes. */
const HUGE_PAGES = { GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1' };

function bytesOf(path: string): number {
  try {
    const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
    return files.reduce((sum, file) => sum + statSync(file).size, 0);
  } catch {
    // Reading the book will say what is wrong with it.
    return 0;
  }
}

/**
 * `calc` on a large book spends much of its time in garbage collection unless the heap is roomier, and that can be set
 * only as Node starts. So this runs the same command again with the settings, and says whether it did. It comes before
 * the rest of the program is loaded, and so takes any argument for the book.
 */
export function rerunIfLarge([command, ...rest]: readonly string[]): boolean {
  if (command !== 'calc' || process.execArgv.some((flag) => flag.includes('semi-space'))) return false;
  if (rest.every((argument) => bytesOf(argument) < LARGE_BOOK_BYTES)) return false;
  const args = [...HEAP_FLAGS, ...process.execArgv, ...process.argv.slice(1)];
  const { error, status, signal } = spawnSync(process.execPath, args, {
    stdio: 'inherit',
    env: { ...HUGE_PAGES, ...process.env },
  });
  if (signal) process.kill(process.pid, signal);
  if (!error) process.exitCode = status ?? 1;
  return !error;
}
