// Builds what `require('kapital')` loads, with its type declarations, into dist/library.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';

const TYPES = 'dist/library/types';

rmSync('dist/library', { recursive: true, force: true });
await build({
  entryPoints: ['libs/library/src/index.ts'],
  outfile: 'dist/library/index.js',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
});

const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', 'libs', '--outDir', TYPES];
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'libs/library', ...emit], {
  stdio: 'inherit',
});

// The workspace's aliases mean nothing in a user's project.
for (const name of readdirSync(TYPES, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = join(TYPES, name);
  const pathTo = (lib) => relative(dirname(file), join(TYPES, lib, 'src')).replaceAll(sep, posix.sep);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/(['"])@kapital\/([\w-]+)\1/g, (_, quote, lib) => quote + pathTo(lib) + quote),
  );
}
