import type { Command } from 'commander';
import { readsBook } from '../book/options';
import type { CheckOptions } from '../check/run-check';

const EXAMPLES = `
Examples:
  kapital check my-bank
  kapital check my-bank.xlsx --strict
  kapital check extract.json --format fire`;

export function registerCheck(program: Command): void {
  readsBook(program.command('check'))
    .description('validate a book without computing it, and warn of likely mistakes')
    .option('--json', 'print the findings as JSON')
    .option('--strict', 'exit with 1 on a warning or notice too')
    .addHelpText('after', EXAMPLES)
    .action(async (book: string, options: CheckOptions) =>
      (await import('../check/run-check')).runCheck(book, options),
    );
}
