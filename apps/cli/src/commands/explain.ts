import type { Command } from 'commander';
import { computesBook } from '../book/options';
import type { ExplainOptions } from '../explain/run-explain';

const EXAMPLES = `
Examples:
  kapital explain my-bank L-1       an exposure or a holding: each step to its RWA
  kapital explain my-bank LIPA      a counterparty: its exposures, and its group against the limit
  kapital explain my-bank L-1 --rule-set si-2007`;

export function registerExplain(program: Command): void {
  computesBook(program.command('explain'))
    .description('show how an exposure, holding, counterparty or group got its figure')
    .argument('<id>', "its id; a group goes by any member's")
    .option('--json', 'print the explanation as JSON')
    .option('--detail', 'cut no list short')
    .addHelpText('after', EXAMPLES)
    .action(async (book: string, id: string, options: ExplainOptions) =>
      (await import('../explain/run-explain')).runExplain(book, id, options),
    );
}
