import { InvalidArgumentError, type Command } from 'commander';

export const DEFAULT_PORT = 8080;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number up to 65535, or 0 for any free port.');
}

/** The options of a command that runs the system. */
export function servesSystem(command: Command, defaultFolder: string): Command {
  return command
    .option('--data <folder>', 'where the database is kept', defaultFolder)
    .option('--port <number>', 'the port on 127.0.0.1', parsePort, DEFAULT_PORT);
}
