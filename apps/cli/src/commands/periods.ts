import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import { KIND_NAMES, type KindName } from '@kapital/domain';
import { parseDate, readsBook } from '../book/options';
import { callsSystem } from '../client/options';
import type { CloseOptions } from '../periods/run-close';
import type { ExportOptions } from '../periods/run-export';
import type { FetchOptions } from '../periods/run-fetch-report';
import type { PeriodsOptions } from '../periods/run-periods';
import type { RestateOptions } from '../periods/run-restate';
import type { AnswerOptions } from '../periods/system';

const PERIOD = 'a closed date such as 2026-03-31, or one version of it such as 2026-03-31.2';
const SOURCE = `${PERIOD}; now; or r4711, the live book at that revision`;

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  kapital ${line}`).join('\n')}`;

function parseWhole(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

function aboutInstitution(program: Command, name: string, description: string): Command {
  return callsSystem(program.command(name)).description(description).argument('<institution>', "the institution's id");
}

const answering = (command: Command): Command => command.option('--json', 'print the answer as JSON');

function registerClose(program: Command): void {
  answering(aboutInstitution(program, 'close', 'freeze the reporting date, with its inputs, result and forms'))
    .option('--date <date>', 'refuse to close if the book is at another date', parseDate)
    .option('--revision <number>', 'close the book as it stood at this position of its log', parseWhole)
    .option('--reason <text>', 'a note to keep with the period')
    .addHelpText('after', examples('close MY-BANK --date 2026-03-31'))
    .action(async (institution: string, options: CloseOptions) =>
      (await import('../periods/run-close')).runClose(institution, options),
    );
}

function registerRestate(program: Command): void {
  const command = aboutInstitution(program, 'restate', 'correct a closed date, in a new version beside it');
  answering(readsBook(command.argument('<period>', PERIOD)))
    .requiredOption('--reason <text>', 'why it is restated')
    .addHelpText('after', '\nThe book need hold only the records to correct. A row with `deleted` set removes one.')
    .addHelpText('after', examples('restate MY-BANK 2026-03-31 corrections --reason "A guarantee was left out"'))
    .action(async (institution: string, period: string, book: string, options: RestateOptions) =>
      (await import('../periods/run-restate')).runRestate(institution, period, book, options),
    );
}

function registerPeriods(program: Command): void {
  answering(aboutInstitution(program, 'periods', 'list the closed dates, or show one'))
    .argument('[period]', PERIOD)
    .option('--verify', 'compute the period again, and exit with 1 if anything differs')
    .addHelpText('after', examples('periods MY-BANK', 'periods MY-BANK 2026-03-31.1 --verify'))
    .action(async (institution: string, period: string | undefined, options: PeriodsOptions) =>
      (await import('../periods/run-periods')).runPeriods(institution, period, options),
    );
}

function registerExport(program: Command): void {
  aboutInstitution(program, 'export', 'write the book as it stood, for calc to read')
    .argument('[period]', SOURCE, 'now')
    .requiredOption('--out <path>', 'a new folder for CSV files, or a new file that ends in .jsonl')
    .addHelpText('after', examples('export MY-BANK 2026-03-31 --out q1', 'export MY-BANK --out today.jsonl'))
    .action(async (institution: string, period: string, options: ExportOptions) =>
      (await import('../periods/run-export')).runExport(institution, period, options),
    );
}

function registerHistory(program: Command): void {
  answering(aboutInstitution(program, 'history', "list a record's changes, with who made each and when"))
    .addArgument(new Argument('<kind>').choices(KIND_NAMES))
    .argument('<id>', "the record's id")
    .addHelpText('after', examples('history MY-BANK exposure L-17'))
    .action(async (institution: string, kind: KindName, id: string, options: AnswerOptions) =>
      (await import('../periods/run-history')).runHistory(institution, kind, id, options),
    );
}

function registerMovement(program: Command): void {
  answering(aboutInstitution(program, 'movement', 'split the change in RWA between two books by cause'))
    .argument('<from>', SOURCE)
    .argument('[to]', 'likewise', 'now')
    .addHelpText('after', examples('movement MY-BANK 2025-12-31 2026-03-31', 'movement MY-BANK 2026-03-31'))
    .action(async (institution: string, from: string, to: string, options: AnswerOptions) =>
      (await import('../periods/run-movement')).runMovement(institution, from, to, options),
    );
}

function registerFetchReport(program: Command): void {
  aboutInstitution(program, 'fetch-report', 'as report, but from a running system')
    .argument('<period>', SOURCE)
    .argument('[forms...]', 'their ids or codes (default: all)')
    .option('-o, --out <file>', 'where to write, or - for standard output (default: named after the period)')
    .addOption(new Option('--as <format>', "(default: the file's ending, or xlsx)").choices(['xlsx', 'csv', 'json']))
    .addOption(new Option('--lang <language>', 'of the labels').choices(['en', 'sl']).default('en'))
    .addOption(new Option('--list', "list the period's forms").conflicts(['trace', 'exposures', 'out', 'as']))
    .addOption(new Option('--exposures', "write every exposure's detail instead of forms").conflicts('trace'))
    .addOption(
      new Option('--trace <cell>', 'show what is behind [TABLE/]ROW/COLUMN of one form').conflicts(['out', 'as']),
    )
    .option('--detail', 'with --trace, list up to 10,000 items')
    .option('--json', 'print the list, the trace or the forms as JSON')
    .addHelpText(
      'after',
      examples(
        'fetch-report MY-BANK 2026-03-31 --lang sl',
        'fetch-report MY-BANK now c02 --out c02.csv',
        'fetch-report MY-BANK 2026-03-31 c02 --trace 0130/0010',
      ),
    )
    .action(async (institution: string, period: string, forms: string[], options: FetchOptions) =>
      (await import('../periods/run-fetch-report')).runFetchReport(institution, period, forms, options),
    );
}

/** Closing dates and comparing them. */
export const PERIODS_COMMANDS: readonly ((program: Command) => void)[] = [
  registerClose,
  registerRestate,
  registerPeriods,
  registerMovement,
  registerExport,
  registerHistory,
  registerFetchReport,
];
