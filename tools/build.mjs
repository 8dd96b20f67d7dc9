// Bundles each app's src/main.ts to dist/APP/main.js, and each src/**/NAME.worker.ts to dist/workers/NAME.js.
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { buildDashboard } from './build-dashboard.mjs';

const sourcesOf = (root) =>
  readdirSync(root).flatMap((name) => {
    const folder = join(root, name, 'src');
    return existsSync(folder) ? readdirSync(folder, { recursive: true }).map((file) => join(folder, file)) : [];
  });

const mains = readdirSync('apps')
  .map((app) => ({ in: `apps/${app}/src/main.ts`, out: `${app}/main` }))
  .filter((entry) => existsSync(entry.in));
const workers = [...sourcesOf('apps'), ...sourcesOf('libs')]
  .filter((file) => file.endsWith('.worker.ts'))
  .map((file) => ({ in: file, out: `workers/${basename(file, '.worker.ts')}` }));

await build({
  entryPoints: [...mains, ...workers],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
  logLevel: 'warning',
});
chmodSync('dist/cli/main.js', 0o755);
await buildDashboard();
