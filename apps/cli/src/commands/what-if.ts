import { KIND_NAMES } from '@kapital/domain';
import { Option, type Command } from 'commander';
import { parseDate, readsBook } from '../book/options';
import { checksDeal, parseAmount, parseField } from '../pre-deal/options';
import type { WhatIfOptions } from '../pre-deal/supposed-records';

const EXAMPLES = `
Examples:
  kapital what-if --lend 5000000 --to ACME
  kapital what-if --lend 200000 --to NEWCO --new-client corporate --fail-on-breach
  kapital what-if merger/
  kapital what-if downgrades.csv --kind rating --json`;

export function registerWhatIf(program: Command): void {
  const command = checksDeal(readsBook(program.command('what-if')));
  // A loan given by options needs no files.
  command.registeredArguments[0]?.argOptional();
  Object.assign(command.registeredArguments[0] ?? {}, { description: 'a file or folder of supposed records' });
  command
    .description('show what some supposed records would do to the live figures, storing nothing')
    .addOption(new Option('--kind <kind>', 'what one file holds, if its name does not say').choices(KIND_NAMES))
    .option('--fail-on-breach', 'exit with 3 if a breach would open or deepen')
    .optionsGroup('One loan:')
    .option('--lend <amount>', 'its amount', parseAmount)
    .option('--to <client>', "the borrower's id", parseField('exposure', 'counterparty_id'))
    .option('--type <type>', 'another type of exposure, such as commitment', parseField('exposure', 'type'))
    .option('--currency <code>', "by default the institution's", parseField('exposure', 'currency'))
    .option('--maturity <date>', 'by default open-ended', parseDate)
    .option('--new-client <type>', 'the type of a borrower who is not in the book', parseField('counterparty', 'type'))
    .option('--country <code>', "the new client's country (default: SI)", parseField('counterparty', 'country'))
    .addHelpText('after', EXAMPLES)
    .action(async (path: string | undefined, options: WhatIfOptions) =>
      (await import('../pre-deal/run-what-if')).runWhatIf(path, options),
    );
}
