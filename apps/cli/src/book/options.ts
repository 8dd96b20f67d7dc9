import { InvalidArgumentError, Option, type Command } from 'commander';
import { RULE_SET_IDS, type RuleSetId } from '@kapital/domain';
import { FORMATS, plainDateOf, settingFault, type ReadOptions } from '@kapital/intake';

export interface BookOptions extends Pick<ReadOptions, 'format' | 'decimal' | 'dateFormat' | 'encoding'> {
  readonly skipInvalid?: boolean;
  readonly date?: string;
  readonly ruleSet?: RuleSetId;
}

export function parseDate(text: string): string {
  const date = plainDateOf(text);
  if (date === undefined) throw new InvalidArgumentError('Write a calendar date like 2026-12-31.');
  return date;
}

const setting =
  (name: Parameters<typeof settingFault>[0]) =>
  (text: string): string => {
    const fault = settingFault(name, text);
    if (fault) throw new InvalidArgumentError(fault);
    return text;
  };

/** The argument and options of every command that reads a book. */
export function readsBook(command: Command): Command {
  return command
    .argument('<book>', 'a folder with a file for each kind of record, or one workbook')
    .optionsGroup('Reading files:')
    .addOption(new Option('--format <format>', 'the standard that the files follow').choices(FORMATS))
    .option('--decimal <mark>', 'point or comma, where a file leaves it open', setting('decimal'))
    .option('--date-format <format>', 'such as DD/MM/YYYY, where a file leaves it open', setting('dateFormat'))
    .option('--encoding <name>', 'of files that are not Unicode (default: windows-1250)', setting('encoding'))
    .optionsGroup('Options:');
}

/** For a command that also computes it. */
export function computesBook(command: Command): Command {
  return readsBook(command)
    .option('--date <date>', "use this reporting date instead of the book's", parseDate)
    .addOption(new Option('--rule-set <id>', 'use this rule set instead of the one for the date').choices(RULE_SET_IDS))
    .option('--skip-invalid', 'leave out bad rows, and mark the result incomplete');
}
