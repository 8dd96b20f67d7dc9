import { KAPITAL, medianOf, report, timeNode, type Run } from './measure';
import type { Sample } from './sample';

const RUNS = 3;
const START_RUNS = 15;

const EACH_FILE = `const fs = require('fs'), Papa = require('papaparse'), folder = process.argv[1];
  for (const file of fs.readdirSync(folder)) { const text = fs.readFileSync(folder + '/' + file, 'utf8');`;
const PAPAPARSE_STEPPING = `${EACH_FILE} Papa.parse(text, { step() {} }); }`;
const PAPAPARSE_KEEPING = `const kept = []; ${EACH_FILE} kept.push(Papa.parse(text, { header: true }).data); }`;

/** A weight for each class and a factor for each type: no protection, ratings, groups or limits. */
const DUCKDB = `(async () => {
  const connection = await (await require('@duckdb/node-api').DuckDBInstance.create()).connect();
  process.chdir(process.argv[1]);
  const answer = await connection.runAndReadAll(\`
    SELECT c.type, sum((e.amount::DECIMAL(18, 2) - coalesce(e.provision::DECIMAL(18, 2), 0)) / coalesce(r.rate, 1)
      * CASE e.type WHEN 'commitment' THEN 0.4 WHEN 'performance_guarantee' THEN 0.5 WHEN 'trade_letter_of_credit' THEN 0.2 ELSE 1 END
      * CASE c.type WHEN 'individual' THEN 0.75 WHEN 'central_government' THEN 0 WHEN 'institution' THEN 0.3 ELSE 1 END) AS rwa
    FROM 'exposures.csv' e LEFT JOIN 'counterparties.csv' c ON c.id = e.counterparty_id
    LEFT JOIN 'fx_rates.csv' r ON r.id = e.currency GROUP BY 1\`);
  if (answer.getRows().length === 0) process.exit(1);
})()`;

const median = (args: readonly string[], times = RUNS, withPeak = true): Promise<Run> =>
  medianOf(
    times,
    () => timeNode(args, { withPeak }),
    (run) => run.seconds,
  );

export async function timeCalc(sample: Sample, times = RUNS): Promise<Run> {
  const run = await median([KAPITAL, 'calc', sample.folder, '--json'], times);
  sample.check(JSON.parse(run.stdout) as Record<string, unknown>);
  return run;
}

export async function benchCalc(large: Sample, tenth: Sample, tenRowFolder: string): Promise<void> {
  const { seconds, peakMb } = await timeCalc(large);
  const secondsOfScript = async (script: string): Promise<number> =>
    (await median(['-e', script, large.folder])).seconds;
  const work = `\`calc\` on ${large.size} exposures`;
  report({
    work,
    value: seconds,
    unit: 's',
    baseline: ['papaparse, keeping nothing', await secondsOfScript(PAPAPARSE_STEPPING)],
    atMost: 2.5,
  });
  report({
    work,
    value: seconds,
    unit: 's',
    baseline: ['papaparse, keeping the rows', await secondsOfScript(PAPAPARSE_KEEPING)],
    atMost: 2.5,
  });
  report({
    work,
    value: seconds,
    unit: 's',
    baseline: ['class-and-weight join in DuckDB', await secondsOfScript(DUCKDB)],
  });
  report({
    work,
    value: seconds,
    unit: 's',
    baseline: [`on ${tenth.size}`, (await timeCalc(tenth)).seconds],
    atMost: 12,
  });
  report({ work: 'Its peak memory', value: peakMb, unit: 'MB', atMost: 1200 });

  const tiny = await median([KAPITAL, 'calc', tenRowFolder], START_RUNS, false);
  const bare = await median(['-e', '0'], START_RUNS, false);
  report({
    work: '`calc` on a ten-row book',
    value: tiny.seconds * 1000,
    unit: 'ms',
    baseline: ['`node -e 0`', bare.seconds * 1000],
    atMost: 8,
  });
}
