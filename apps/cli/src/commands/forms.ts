import { Option, type Command } from 'commander';
import { computesBook, parseDate, readsBook } from '../book/options';
import type { DeadlinesOptions } from '../deadlines/run-deadlines';
import type { ReportOptions } from '../report/run-report';

const REPORT_EXAMPLES = `
Examples:
  kapital report my-bank                            every form that fits, in one workbook
  kapital report my-bank --list
  kapital report my-bank c01 c07 --out corep.csv    two forms; the file's ending picks the format
  kapital report my-bank --lang sl --as json --out -
  kapital report my-bank c07 --trace 0010/0220      the exposures behind a cell
  kapital report my-bank --exposures                every exposure's parts, weights and articles`;

function registerReport(program: Command): void {
  computesBook(program.command('report'))
    .description("write the supervisor's forms, checked, or trace one of their cells")
    .argument('[forms...]', 'their ids or codes (default: all that fit)')
    .option('-o, --out <file>', 'where to write, or - for standard output (default: named after the book and date)')
    .addOption(new Option('--as <format>', "(default: the file's ending, or xlsx)").choices(['xlsx', 'csv', 'json']))
    .addOption(new Option('--lang <language>', 'of the labels').choices(['en', 'sl']).default('en'))
    .addOption(new Option('--list', 'list the forms that fit the book').conflicts(['trace', 'exposures', 'out', 'as']))
    .addOption(new Option('--exposures', "write every exposure's detail instead of forms").conflicts('trace'))
    .addOption(
      new Option('--trace <cell>', 'show what is behind [TABLE/]ROW/COLUMN of one form').conflicts(['out', 'as']),
    )
    .option('--detail', 'with --trace, cut no list short')
    .option('--json', 'print the list, the trace or the forms as JSON')
    .addHelpText('after', REPORT_EXAMPLES)
    .action(async (book: string, forms: string[], options: ReportOptions) =>
      (await import('../report/run-report')).runReport(book, forms, options),
    );
}

function registerDeadlines(program: Command): void {
  readsBook(program.command('deadlines'))
    .description('list the reports that fall due, counting Slovenian working days')
    .option('--from <date>', "the first due date to list (default: the book's reporting date)", parseDate)
    .option('--until <date>', 'the last one (default: a year later)', parseDate)
    .addOption(new Option('--scope <scope>', 'list only these reports').choices(['solo', 'consolidated']))
    .option('--json', 'print the calendar as JSON')
    .action(async (book: string, options: DeadlinesOptions) =>
      (await import('../deadlines/run-deadlines')).runDeadlines(book, options),
    );
}

/** The supervisor's forms and their deadlines. */
export const FORMS_COMMANDS: readonly ((program: Command) => void)[] = [registerReport, registerDeadlines];
