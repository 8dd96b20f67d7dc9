import { InvalidArgumentError, type Command } from 'commander';
import type { DemoOptions } from '../demo/run-demo';
import { servesSystem } from '../serve/options';

const EXAMPLES = `
Examples:
  kapital demo
  kapital demo --exposures 200000 --port 9000`;

function parseCount(text: string): number {
  if (/^\d{1,7}$/.test(text) && Number(text) >= 100) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 100 to 9999999.');
}

export function registerDemo(program: Command): void {
  servesSystem(program.command('demo'), '.kapital/demo')
    .description('run the system with an invented bank and a live trickle of updates')
    .option('--exposures <count>', 'roughly how many the bank has', parseCount, 20_000)
    .addHelpText('after', EXAMPLES)
    .action(async (options: DemoOptions) => (await import('../demo/run-demo')).runDemo(options));
}
