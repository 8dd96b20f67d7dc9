import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../../..');
export const MAIN = join(ROOT, 'dist/cli/main.js');

/** Runs the built executable. */
export function kapital(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** Gives a maker of folders that are removed after the test file. */
export function scratchFolders() {
  const root = mkdtempSync(join(tmpdir(), 'kapital-cli-'));
  afterAll(() => rmSync(root, { recursive: true }));
  return (files: Record<string, string> = {}) => {
    const folder = mkdtempSync(join(root, 'book-'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return folder;
  };
}
