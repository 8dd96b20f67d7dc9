import { nearestName, quoted } from '@kapital/contracts';
import { formatMoney, grouped, money, sumOf, type Book } from '@kapital/domain';
import { withIntakeNotices } from '@kapital/intake';
import { openBook } from '../book/open-book';
import type { BookOptions } from '../book/options';
import { exposureLines } from '../printing/exposure';
import { basisLines, labelOf } from '../printing/figures';
import { headerLines, headingLines, noticeLines } from '../printing/result';
import { sectionLines } from '../printing/section';
import { Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { wrapped } from '../terminal/text-table';
import { explain, type Explanation, type GroupExplanation } from './explanation';

export interface ExplainOptions extends BookOptions {
  readonly json?: boolean;
  readonly detail?: boolean;
}

const LISTED_MAX = 20;
/** Beyond this many ids, looking for a near miss would take longer than the calculation. */
const COMPARED_IDS_MAX = 50_000;

function unknownId(book: Book, id: string): Failure {
  const records = [...book.counterparty, ...book.holding, ...book.exposure];
  const named = book.counterparty.find(({ name }) => name?.toLowerCase().includes(id.toLowerCase()));
  const nearest =
    nearestName(
      id,
      records.slice(0, COMPARED_IDS_MAX).map((record) => record.id),
    ) ?? named?.id;
  const hint = nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
  return new Failure(`The book has no exposure, holding or counterparty with the id ${quoted(id)}.${hint}`);
}

function* firstOf<T>(list: readonly T[], detail: boolean, linesOf: (each: T) => Iterable<string>): Generator<string> {
  for (const each of detail ? list : list.slice(0, LISTED_MAX)) yield* linesOf(each);
  if (!detail && list.length > LISTED_MAX) yield `  … and ${list.length - LISTED_MAX} more; --detail shows all`;
}

function recordLines({ kind, fields: { id, ...fields } }: Explanation['records'][number]): string[] {
  return wrapped(
    `${labelOf(kind)} ${id}: ${Object.entries(fields)
      .map(([name, value]) => `${name} ${value}`)
      .join(', ')}`,
  );
}

function* groupLines({ id, links, verdict, indirect_from }: GroupExplanation, detail: boolean): Generator<string> {
  yield* headingLines(`Large exposures: group ${id}`);
  if (verdict) {
    const { basis, ...figures } = verdict;
    yield* sectionLines(figures, detail);
    yield* ['', ...basisLines(basis, '  ')];
  } else yield '  No limit is judged: the book has no capital, or the rule set has no such limit.';
  if (links.length + indirect_from.length > 0) yield '';
  yield* firstOf(links, detail, (fields) => recordLines({ kind: 'link', fields }));
  yield* firstOf(indirect_from, detail, (party) => [
    `  Includes exposures to ${party} that a member protects or underlies.`,
  ]);
}

function* explanationLines({ records, exposures, groups, notices }: Explanation, detail: boolean): Generator<string> {
  if (records.length > 0) yield* headingLines('Records');
  yield* firstOf(records, detail, recordLines);
  if (exposures.length > 0) yield* headingLines('Risk weighting');
  const largestFirst = exposures.toSorted((a, b) => Number(b.rwa) - Number(a.rwa));
  yield* firstOf(largestFirst, detail, exposureLines);
  if (exposures.length > 1) yield `RWA in all: ${grouped(formatMoney(sumOf(exposures, ({ rwa }) => money(rwa))))}`;
  for (const group of groups) yield* groupLines(group, detail);
  if (notices.length > 0) yield* [...headingLines('Notices'), ...noticeLines(notices, detail)];
}

export async function runExplain(path: string, id: string, options: ExplainOptions): Promise<void> {
  const reading = await openBook(path, options);
  const found = explain(reading.book, id.normalize('NFC'));
  if (!found) throw unknownId(reading.book, id);
  const result = withIntakeNotices(found.result, reading);
  const { institution, reporting_date, rule_set, currency, complete } = result;
  if (options.json)
    return printJson({ institution, reporting_date, rule_set, currency, complete, ...found.explanation });
  await print([...headerLines(result), ...explanationLines(found.explanation, options.detail ?? false)]);
}
