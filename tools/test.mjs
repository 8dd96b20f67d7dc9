// Runs every suite and ends on one line of totals. In CI a skipped test is a failure.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'kapital-tests-'));
const report = join(folder, 'report.json');
const jest = ['node_modules/jest/bin/jest.js', '--maxWorkers=2', '--json', `--outputFile=${report}`];
const { status } = spawnSync(process.execPath, [...jest, ...process.argv.slice(2)], { stdio: 'inherit' });
if (!existsSync(report)) throw new Error('Jest ended without a report.');

const totals = JSON.parse(readFileSync(report, 'utf8'));
rmSync(folder, { recursive: true });
const skipped = totals.numPendingTests + totals.numTodoTests;
const failed = totals.numFailedTests + totals.numRuntimeErrorTestSuites + (process.env.CI ? skipped : 0);
if (skipped > 0)
  console.log(`\n!!! ${skipped} TESTS WERE SKIPPED, by your filter or for want of what the lines above name. !!!\n`);
console.log(`${totals.numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 || status !== 0 ? 1 : 0;
