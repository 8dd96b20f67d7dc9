import { Argument, type Command } from 'commander';
import { callsSystem } from '../client/options';
import type { InstitutionsOptions } from '../operations/institutions';
import type { ReconcileOptions } from '../operations/run-reconcile';

/** The services whose stores follow from the record log. */
const REBUILDABLE = ['credit-risk', 'op-risk', 'own-funds', 'large-exposures', 'alerts'] as const;

const RECONCILE_HELP = `
Exits with 1 if anything differs.

Examples:
  kapital reconcile
  kapital reconcile --institution my-bank --json`;

const REBUILD_HELP = `
The services feed one another, so the others refill with the one named. Alerts keep their history.

Examples:
  kapital rebuild credit-risk
  kapital rebuild all --institution my-bank`;

const MIGRATE_HELP = `
Reads DATABASE_URL and, if it is set, KAPITAL_KAFKA_BROKERS with the other Kafka settings.
A service also does this for itself when it starts.

Example:
  DATABASE_URL=postgres://kapital@127.0.0.1/kapital kapital migrate`;

function onInstitutions(command: Command): Command {
  return callsSystem(command).option('--institution <id>', 'only this one; by default all that the token reaches');
}

function registerReconcile(program: Command): void {
  onInstitutions(program.command('reconcile'))
    .description('recompute from the record log, and report any difference from the live figures')
    .option('--json', 'print the differences as JSON')
    .addHelpText('after', RECONCILE_HELP)
    .action(async (options: ReconcileOptions) => (await import('../operations/run-reconcile')).runReconcile(options));
}

function registerRebuild(program: Command): void {
  onInstitutions(program.command('rebuild'))
    .description("refill a service's store from the record log")
    .addArgument(new Argument('<service>').choices([...REBUILDABLE, 'all']))
    .addHelpText('after', REBUILD_HELP)
    .action(async (_service: string, options: InstitutionsOptions) =>
      (await import('../operations/run-rebuild')).runRebuild(options),
    );
}

function registerMigrate(program: Command): void {
  program
    .command('migrate')
    .description("bring every service's schema up to date, and create the Kafka topics")
    .addHelpText('after', MIGRATE_HELP)
    .action(async () => (await import('../operations/run-migrate')).runMigrate());
}

/** Running it in production. */
export const OPERATIONS_COMMANDS: readonly ((program: Command) => void)[] = [
  registerReconcile,
  registerRebuild,
  registerMigrate,
];
