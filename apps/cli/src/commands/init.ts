import type { Command } from 'commander';
import { parseDate } from '../book/options';
import type { InitOptions } from '../init/run-init';

const EXAMPLES = `
Examples:
  kapital init my-bank                 a folder of CSV files, with a small invented bank
  kapital init my-bank.xlsx --empty    a workbook with drop-down lists, to fill in`;

export function registerInit(program: Command): void {
  program
    .command('init')
    .description('write a starter book, or a template workbook')
    .argument('[path]', 'a new folder, or a file that ends in .xlsx', 'my-bank')
    .option('--date <date>', "the reporting date (default: the last quarter's end)", parseDate)
    .option('--empty', 'leave out the example rows')
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, options: InitOptions) => (await import('../init/run-init')).runInit(path, options));
}
