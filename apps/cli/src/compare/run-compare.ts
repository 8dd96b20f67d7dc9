import { regimeOf, RULE_SET_IDS, RULE_SET_SCOPES, type Book, type Result } from '@kapital/domain';
import { withIntakeNotices } from '@kapital/intake';
import { openBook } from '../book/open-book';
import type { BookOptions } from '../book/options';
import { changeCells, changeLines } from '../printing/changes';
import { headerLines, headingLines, noticeLines } from '../printing/result';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import { changesBetween } from './changes';
import { bookAt, compareBooks, type Mover, type Side } from './comparison';

export interface CompareOptions extends BookOptions {
  readonly from?: Side;
  readonly to?: Side;
  readonly top: number;
  readonly json?: boolean;
}

function sidesOf({ institution: [institution] }: Book, { from, to }: CompareOptions): [Side, Side] {
  if (from ?? to) return [from ?? {}, to ?? {}];
  const line = RULE_SET_IDS.filter((id) => institution && RULE_SET_SCOPES[id].types.includes(institution.type));
  const at = line.findIndex((id) => institution && id === regimeOf(institution)?.ruleSet);
  if (at < 0 || line.length < 2) throw new Failure('Say what to compare with: give --from or --to.', EXIT.usage);
  return at > 0 ? [{ ruleSet: line[at - 1] }, {}] : [{}, { ruleSet: line[1] }];
}

function titlesOf(before: Result, after: Result): [string, string] {
  const titleOf = ({ rule_set, reporting_date }: Result): string =>
    `${rule_set ?? 'no rule set'}${before.reporting_date === after.reporting_date ? '' : ` ${reporting_date}`}`;
  return [titleOf(before), titleOf(after)];
}

function moverLines(movers: readonly Mover[], titles: readonly [string, string]): string[] {
  if (movers.length === 0) return [];
  const rows = movers.map((mover) => [
    mover.id,
    mover.counterparty_id ?? '',
    ...changeCells('rwa', mover),
    mover.weighted_before === mover.weighted_after
      ? mover.weighted_after
      : `${mover.weighted_before || 'none'} → ${mover.weighted_after || 'none'}`,
  ]);
  return [
    ...headingLines('Largest movers in RWA'),
    ...textTable(rows, ['Exposure', 'Counterparty', ...titles, 'Change', 'Class and weight']),
  ];
}

function gapLines({ notices }: Result, title: string): string[] {
  const gaps = notices.filter(({ gap }) => gap);
  return gaps.length > 0 ? [...headingLines(`Incomplete under ${title}`), ...noticeLines(gaps)] : [];
}

export async function runCompare(path: string, options: CompareOptions): Promise<void> {
  const reading = await openBook(path, options);
  const [from, to] = sidesOf(reading.book, options);
  const { movers, ...results } = compareBooks(bookAt(reading.book, from), bookAt(reading.book, to), options.top);
  const [before, after] = [withIntakeNotices(results.before, reading), withIntakeNotices(results.after, reading)];
  const changes = changesBetween(before, after);
  if (options.json) return printJson({ ...changes, movers, before, after });
  const titles = titlesOf(before, after);
  const [name = '', first = ''] = headerLines(before);
  await print([
    name,
    `From: ${first}`,
    `To:   ${headerLines(after)[1]}`,
    ...changeLines(changes, titles),
    ...moverLines(movers, titles),
    ...gapLines(before, titles[0]),
    ...gapLines(after, titles[1]),
    ...(reading.notices.length > 0 ? [...headingLines('Notices on the files'), ...noticeLines(reading.notices)] : []),
  ]);
}
