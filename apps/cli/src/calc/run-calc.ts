import { calculate } from '@kapital/domain';
import { withIntakeNotices } from '@kapital/intake';
import { openBook } from '../book/open-book';
import type { BookOptions } from '../book/options';
import { resultLines } from '../printing/result';
import { EXIT } from '../terminal/failure';
import { print, printJson } from '../terminal/output';

export interface CalcOptions extends BookOptions {
  readonly json?: boolean;
  readonly detail?: boolean;
  readonly failOnBreach?: boolean;
}

export async function runCalc(path: string, options: CalcOptions): Promise<void> {
  const { detail } = options;
  const reading = await openBook(path, options);
  const result = withIntakeNotices(calculate(reading.book, { detail }), reading);
  // Set before printing, so that it stands even if the reader closes the pipe.
  if (options.failOnBreach && result.alerts.some(({ severity }) => severity === 'critical'))
    process.exitCode = EXIT.breach;
  await (options.json ? printJson(result) : print(resultLines(result, { detail })));
}
