import { readBook } from '@kapital/intake';
import { buildReport, requirePassed } from '@kapital/reports';
import { readCases, writeBook } from './case-file';
import { scratchFolders } from './kapital';
import { randomStream, REPORTING_DATES } from './live/random-stream';

const scratch = scratchFolders();
const SEEDS = Number(process.env.KAPITAL_REPORT_SEEDS ?? 4);

test.each(readCases().filter(({ refusals }) => refusals.length === 0))(
  'the forms of $name pass their checks',
  async (each) => {
    const folder = scratch();
    writeBook(each, folder);
    const report = buildReport((await readBook(folder)).book);
    expect(() => requirePassed(report)).not.toThrow();
    const filled = report.forms.filter(({ tables }) => tables.some(({ rows }) => rows.length > 0));
    expect(filled.filter(({ id }) => !report.checks.some(({ form }) => form === id))).toEqual([]);
  },
);

test.each([...Object.values(REPORTING_DATES).flat(), '2015-06-30'])(
  'the forms of random books of %s pass their checks',
  (date) => {
    for (let seed = 1; seed <= SEEDS; seed += 1) {
      const { book } = randomStream(seed + Number(date.replaceAll('-', '')), 'bank', [date]);
      const failures = buildReport(book).checks.filter(({ failures }) => failures.length > 0);
      expect({ seed, failures }).toEqual({ seed, failures: [] });
    }
  },
);
