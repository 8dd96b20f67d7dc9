import { InvalidArgumentError, type Command } from 'commander';
import type { AuditOptions } from '../access/run-audit';
import { callsSystem } from '../client/options';

function parseCount(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999.');
}

export function registerAudit(program: Command): void {
  callsSystem(program.command('audit'))
    .description('show who changed or acknowledged what, newest first')
    .option('--institution <id>', "only this institution's entries; a risk officer must give it")
    .option('--actor <name>', "only this caller's entries")
    .option('--no-feeds', 'leave out the requests and Kafka batches that send records')
    .option('--last <count>', 'how many entries', parseCount, 50)
    .option('--json', 'print only the entries, as JSON')
    .action(async (options: AuditOptions) => (await import('../access/run-audit')).runAudit(options));
}
