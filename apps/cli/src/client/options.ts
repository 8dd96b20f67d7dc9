import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_PORT } from '../serve/options';

export interface ClientOptions {
  readonly url: string;
}

function parseUrl(text: string): string {
  if (URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)) return text.replace(/\/+$/, '');
  throw new InvalidArgumentError('Give an address like http://127.0.0.1:8080.');
}

/** The options of a command that calls a running system, with the token in `KAPITAL_TOKEN`. */
export function callsSystem(command: Command): Command {
  const url = new Option('--url <url>', 'the running system; the token comes from KAPITAL_TOKEN');
  return command.addOption(url.env('KAPITAL_URL').default(`http://127.0.0.1:${DEFAULT_PORT}`).argParser(parseUrl));
}
