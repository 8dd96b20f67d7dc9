// Installs Kapital outside the checkout, from its tarball or (with --git) from this repository, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'kapital-package-'));
const kapital = join(folder, 'node_modules', '.bin', 'kapital');
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install() {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const fromGit = process.argv.includes('--git');
  if (!fromGit) run('npm', ['pack', '--loglevel=error', '--pack-destination', folder], '.');
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const source = fromGit ? `git+${pathToFileURL(resolve('.'))}` : `./${name}-${version}.tgz`;
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', source]);
  assert.equal(run(kapital, ['--version']).trim(), version);
}

function tryCalc() {
  run(kapital, ['init', 'book']);
  assert.equal(JSON.parse(run(kapital, ['calc', 'book', '--json'])).complete, true);
}

function tryLibrary() {
  writeFileSync(
    join(folder, 'use.mts'),
    `import { bookOf, calculate, type Result } from 'kapital';
     const result: Result = calculate(bookOf([
       { kind: 'institution', id: 'B', type: 'bank', reporting_date: '2026-12-31' },
       { kind: 'exposure', id: 'F', type: 'fixed_asset', amount: '12.5' },
     ]));
     // @ts-expect-error The types must be precise enough to refuse this.
     void (() => bookOf([{ kind: 'exposure', id: 'F', type: 'lone' }]));
     console.log(result.credit_risk?.rwa);`,
  );
  run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.mts']);
  assert.equal(run(process.execPath, ['use.mjs']).trim(), '12.50');
}

async function tryRunning(args, check) {
  const token = 'package-trial-token';
  const child = spawn(kapital, [...args, '--port', '0'], {
    cwd: folder,
    env: { ...process.env, KAPITAL_TOKEN: token },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  try {
    const url = await new Promise((found, fail) => {
      child.stdout.on('data', (text) => /running at (\S+)/.exec(text) && found(/running at (\S+)/.exec(text)[1]));
      void exited.then(() => fail(new Error(`kapital ${args[0]} ended before it was running.`)));
    });
    await check(async (path) => {
      const response = await globalThis.fetch(url + path, { headers: { authorization: `Bearer ${token}` } });
      assert.equal(response.status, 200, path);
      return response.text();
    });
  } finally {
    child.kill('SIGINT');
    assert.deepEqual(await exited, [0, null]);
  }
}

try {
  install();
  tryCalc();
  tryLibrary();
  await tryRunning(['serve'], async (get) => {
    const script = /<script[^>]* src="([^"]+)"/.exec(await get('/'))?.[1];
    assert.ok(script, 'The dashboard names no script.');
    await get(script);
    await get('/docs');
  });
  await tryRunning(['demo', '--exposures', '500'], async (get) => {
    assert.equal(JSON.parse(await get('/v1/institutions/DEMO/summary')).rule_set, 'crr3');
  });
  console.log('The installed package works: calc, the library, serve with its dashboard, and demo.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
