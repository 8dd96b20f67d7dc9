import type { Command } from 'commander';
import { checksDeal, parseAmount } from '../pre-deal/options';
import type { HeadroomOptions } from '../pre-deal/run-headroom';

const EXAMPLES = `
Examples:
  kapital headroom ACME
  kapital headroom ACME --lend 5000000 --fail-on-breach`;

export function registerHeadroom(program: Command): void {
  checksDeal(program.command('headroom'))
    .description('show how much more can be lent to a client, and which limit binds')
    .argument('<client>', "a counterparty's id")
    .option('--lend <amount>', 'also show the room before and after a loan of this amount', parseAmount)
    .option('--fail-on-breach', 'exit with 3 if that loan does not fit or, without one, if a limit is exceeded')
    .addHelpText('after', EXAMPLES)
    .action(async (client: string, options: HeadroomOptions) =>
      (await import('../pre-deal/run-headroom')).runHeadroom(client, options),
    );
}
