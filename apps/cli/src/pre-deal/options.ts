import { fieldReaderOf, Refusal } from '@kapital/contracts';
import { KINDS, type KindName } from '@kapital/domain';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { callsSystem, type ClientOptions } from '../client/options';

export interface PreDealOptions extends ClientOptions {
  readonly institution?: string;
  readonly json?: boolean;
  readonly failOnBreach?: boolean;
}

/** Checks an option as the record's field is checked. */
export function parseField(kind: KindName, name: string): (text: string) => string {
  return (text) => {
    const value = fieldReaderOf(KINDS[kind].fields[name] ?? { type: 'text', doc: '' })(text);
    if (value instanceof Refusal) throw new InvalidArgumentError(`${value.message}.`);
    return text;
  };
}

/** `250.000` is a quarter of a million to a Slovenian reader, so it is not taken for 250. */
export function parseAmount(text: string): string {
  if (/^\d{1,18}(?:\.\d{1,2})?$/.test(text)) return text;
  throw new InvalidArgumentError('Write it like 250000 or 250000.50, with no thousands separator.');
}

export function checksDeal(command: Command): Command {
  const institution = new Option('--institution <id>', 'needed if your token reaches several');
  return callsSystem(command)
    .addOption(institution.env('KAPITAL_INSTITUTION'))
    .option('--json', 'print only the answer, as JSON');
}
