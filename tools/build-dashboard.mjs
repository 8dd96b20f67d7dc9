// Builds apps/dashboard to dist/dashboard, unless no file that went into the last build has changed.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';

const STAMP = 'dist/dashboard/.inputs.json';
const ALWAYS = ['tools/build-dashboard.mjs', 'package-lock.json'];

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(existsSync(file) ? readFileSync(file) : 'absent');
  return hash.digest('hex');
}

function isCurrent() {
  if (!existsSync(STAMP)) return false;
  const { files, digest } = JSON.parse(readFileSync(STAMP, 'utf8'));
  return digest === digestOf(files);
}

export async function buildDashboard() {
  if (isCurrent()) return;
  const { build } = await import('vite');
  // Vite would otherwise bundle React's development build when a test runner has set this.
  process.env.NODE_ENV = 'production';
  const { output } = await build({
    configFile: false,
    root: 'apps/dashboard',
    logLevel: 'warn',
    resolve: { alias: { '@kapital/domain': resolve('libs/domain/src/index.ts') } },
    build: {
      outDir: resolve('dist/dashboard'),
      emptyOutDir: true,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 800,
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        // Libraries mark themselves "use client" for server rendering, which this page has none of.
        onLog: (level, log, handle) => log.code === 'MODULE_LEVEL_DIRECTIVE' || handle(level, log),
        // The law is pure, so the page takes only the few functions of it that it names.
        treeshake: { moduleSideEffects: (id) => !id.includes('/libs/domain/') },
        output: { codeSplitting: { groups: [{ name: 'charts', test: /node_modules[\\/](echarts|zrender)/ }] } },
      },
    },
  });
  const used = output.flatMap((file) => file.moduleIds ?? []).filter((id) => !id.includes('node_modules'));
  const files = [...ALWAYS, ...used.filter((id) => existsSync(id)).map((id) => relative('.', id))];
  files.push('apps/dashboard/index.html', 'apps/dashboard/src/shell/mark.svg');
  writeFileSync(STAMP, JSON.stringify({ files, digest: digestOf(files) }));
}
