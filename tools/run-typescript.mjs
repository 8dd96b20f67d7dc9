// Bundles the TypeScript tool named by the first argument into dist/tools, and runs it in this process.
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [source] = process.argv.splice(2, 1);
const outfile = resolve('dist/tools', `${basename(source, '.ts')}.js`);
await build({
  entryPoints: [source],
  outfile,
  bundle: true,
  platform: 'node',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
});
await import(pathToFileURL(outfile).href);
