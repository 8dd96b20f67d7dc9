import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeBookFiles } from './book-files';
import { benchCalc } from './calc';
import { benchKafka } from './kafka';
import { benchLive } from './live';
import { TABLE_HEAD } from './measure';
import { optionsOf, Sample } from './sample';
import { benchShapes, tenRows } from './shapes';

const USAGE = 'usage: npm run bench -- [calc] [live] [kafka] [shapes] [--exposures MULTIPLE_OF_4000]';

async function bench(root: string, exposures: number, wanted: readonly string[]): Promise<void> {
  const samples = new Map<number, Sample>();
  const sampleOf = (divisor: number): Sample => {
    const sample = samples.get(divisor) ?? new Sample(root, optionsOf(exposures / divisor));
    samples.set(divisor, sample);
    return sample;
  };
  const parts: Record<string, () => Promise<void>> = {
    calc: () => benchCalc(sampleOf(1), sampleOf(10), writeBookFiles(join(root, 'TEN-ROWS'), tenRows())),
    live: () => benchLive(root, sampleOf(1), sampleOf(10), sampleOf(100)),
    kafka: () => benchKafka(root, sampleOf(10)),
    shapes: () => benchShapes(root, exposures / 10),
  };
  if (!(exposures > 0 && exposures % 4000 === 0) || wanted.some((name) => !Object.hasOwn(parts, name)))
    throw new Error(USAGE);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n\n${TABLE_HEAD}`,
  );
  for (const [name, run] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await run();
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { exposures: { type: 'string', default: '1000000' } },
});
const root = mkdtempSync(join(tmpdir(), 'kapital-bench-'));
void bench(root, Number(values.exposures), positionals).finally(() => rmSync(root, { recursive: true, force: true }));
