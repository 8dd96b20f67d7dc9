import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { COMMANDS } from './commands';
import { EXIT, Failure } from './terminal/failure';
import { printable, quitQuietlyOnClosedPipe, warn } from './terminal/output';

const HELP = `
Examples:
  kapital init my-bank          write a starter book
  kapital calc my-bank          compute it
  kapital explain my-bank L-1   see how one figure came about
  kapital calc --help           the options and examples of one command

Exit codes: 0 done, 1 input refused, 2 wrong usage, 3 a breach (with --fail-on-breach).`;

function createProgram(): Command {
  const program = new Command('kapital')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .addHelpText('after', HELP);
  for (const register of COMMANDS) register(program);
  return program;
}

function report(error: unknown): number {
  // Commander has already printed its message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (error instanceof Failure) {
    warn(error.lines);
    return error.exitCode;
  }
  // The system's own refusals, such as a full disk, are no fault in the program.
  if (error instanceof Error && 'syscall' in error) {
    warn([`error: ${error.message}`]);
    return EXIT.refused;
  }
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  warn(['Kapital failed. This is a fault in the program; please report it with these lines.', ...trace.split('\n')]);
  return EXIT.crashed;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  quitQuietlyOnClosedPipe();
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = report(error);
  }
}
