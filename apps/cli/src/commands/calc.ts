import type { Command } from 'commander';
import { computesBook } from '../book/options';
import type { CalcOptions } from '../calc/run-calc';

const EXAMPLES = `
Examples:
  kapital calc my-bank
  kapital calc my-bank.xlsx --date 2026-12-31
  kapital calc my-bank --json --detail > result.json
  kapital calc my-bank --fail-on-breach`;

export function registerCalc(program: Command): void {
  computesBook(program.command('calc'))
    .description('compute a book from its files, with no server')
    .option('--json', 'print only the result, as JSON')
    .option('--detail', "add each exposure's parts, and the article behind each step")
    .option('--fail-on-breach', 'exit with 3 if a legal limit or minimum is breached')
    .addHelpText('after', EXAMPLES)
    .action(async (book: string, options: CalcOptions) => (await import('../calc/run-calc')).runCalc(book, options));
}
