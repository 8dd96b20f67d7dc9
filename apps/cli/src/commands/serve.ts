import type { Command } from 'commander';
import type { ServeOptions } from '../serve/embedded-system';
import { servesSystem } from '../serve/options';

const EXAMPLES = `
KAPITAL_TOKEN sets the administrator's token. Without it, one is made and kept in the data folder.

Examples:
  kapital serve
  kapital serve --data /var/lib/kapital --port 9000`;

export function registerServe(program: Command): void {
  servesSystem(program.command('serve'), '.kapital/data')
    .description('run every service in one process, on an embedded database')
    .addHelpText('after', EXAMPLES)
    .action(async (options: ServeOptions) => (await import('../serve/run-serve')).runServe(options));
}
