import { ROLES } from '@kapital/contracts';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { CreateOptions, KeysOptions, ListOptions } from '../access/run-keys';
import { parseDate } from '../book/options';
import { callsSystem } from '../client/options';

const EXAMPLES = `
Examples:
  kapital keys create core-banking --role feeder --institution MY-BANK
  kapital keys create auditor --role viewer --all-institutions --expires 90d
  kapital keys list
  kapital keys revoke 3f9c1a7be204`;
const DAY_MS = 86_400_000;

const work = (): Promise<typeof import('../access/run-keys')> => import('../access/run-keys');

function parseExpiry(text: string): string {
  if (/^[1-9]\d{0,3}d$/.test(text)) return new Date(Date.now() + parseInt(text) * DAY_MS).toISOString();
  if (/^\d{4}-/.test(text)) return `${parseDate(text)}T23:59:59.999Z`;
  throw new InvalidArgumentError('Give a number of days like 90d, or the last day like 2027-12-31.');
}

export function registerKeys(program: Command): void {
  const keys = program.command('keys').description('make, list and revoke API keys').addHelpText('after', EXAMPLES);
  const subcommand = (name: string): Command =>
    callsSystem(keys.command(name)).option('--json', 'print only the answer, as JSON');

  subcommand('create')
    .description('make a key, and print it this once')
    .argument('<name>', 'who will use it, as histories and the audit trail will name them')
    .addOption(new Option('--role <role>', 'what it may do').choices(ROLES).makeOptionMandatory())
    .option('--institution <id>', 'one that it may reach; repeat for more', (id: string, ids: string[] = []) => [
      ...ids,
      id,
    ])
    .addOption(new Option('--all-institutions', 'let it reach every one, future ones too').conflicts('institution'))
    .option('--expires <when>', 'after some days (90d), or at the end of a day in UTC (2027-12-31)', parseExpiry)
    .action(async (name: string, options: CreateOptions) => (await work()).createKey(name, options));
  subcommand('list')
    .description('list the keys in force')
    .option('--all', 'also the expired and the revoked')
    .action(async (options: ListOptions) => (await work()).listKeys(options));
  subcommand('revoke')
    .description('end a key at once, open streams included')
    .argument('<id>', 'as kapital keys list shows it')
    .action(async (id: string, options: KeysOptions) => (await work()).revokeKey(id, options));
}
