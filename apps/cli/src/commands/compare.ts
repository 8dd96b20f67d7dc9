import { InvalidArgumentError, type Command } from 'commander';
import { RULE_SET_IDS } from '@kapital/domain';
import { plainDateOf } from '@kapital/intake';
import { readsBook } from '../book/options';
import type { Side } from '../compare/comparison';
import type { CompareOptions } from '../compare/run-compare';

const EXAMPLES = `
A side is a rule set, a date, or both as RULE-SET@DATE. A side that is not given is the book as it stands.
With neither, the book is set beside the rule set that came before its own, or else the one after.
The rule sets are ${RULE_SET_IDS.join(', ')}.

Examples:
  kapital compare my-bank --from crr --to crr3
  kapital compare my-bank --to 2030-12-31
  kapital compare my-bank --from crr@2024-12-31 --to crr3@2025-01-01 --top 25`;

function parseSide(text: string): Side {
  const parts = text.split('@');
  const ruleSet = RULE_SET_IDS.find((id) => id === parts[0]);
  const date = plainDateOf(parts.at(-1) ?? '');
  if ([ruleSet, date].filter(Boolean).length === parts.length) return { ruleSet, date };
  throw new InvalidArgumentError(
    `Give a rule set (${RULE_SET_IDS.join(', ')}), a date, or both, as in crr@2024-12-31.`,
  );
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function registerCompare(program: Command): void {
  readsBook(program.command('compare'))
    .description('show one book under two rule sets or dates, by class and by the largest movers')
    .option('--from <side>', 'the rule set or date to start from', parseSide)
    .option('--to <side>', 'the rule set or date to compare with', parseSide)
    .option('--top <count>', 'how many movers to list', parseCount, 10)
    .option('--skip-invalid', 'leave out bad rows, and mark the results incomplete')
    .option('--json', 'print the comparison as JSON')
    .addHelpText('after', EXAMPLES)
    .action(async (book: string, options: CompareOptions) =>
      (await import('../compare/run-compare')).runCompare(book, options),
    );
}
