import type { Rejection, WhatIf } from '@kapital/contracts';
import type { GroupEntry, Result } from '@kapital/domain';
import { ApiClient, ApiFailure, institutionPath } from '../client/api-client';
import { changesBetween, type Change, type Changes } from '../compare/changes';
import { changeLines } from '../printing/changes';
import { shown } from '../printing/figures';
import { alertLines, headerLines, headingLines, noticeLines } from '../printing/result';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted, textTable } from '../terminal/text-table';
import { checkUsage, supposedRecords, type Supposed, type WhatIfOptions } from './supposed-records';
import { verdictOn, type Verdict } from './verdict';

/** Shown even where they do not move. */
const HEADLINES: readonly string[] = ['adequacy.ratio_pct', 'adequacy.surplus', 'own_funds.total'];

async function ask(client: ApiClient, { institution, records }: Supposed): Promise<WhatIf> {
  try {
    return await client.json<WhatIf>(`${institutionPath(institution)}/what-if`, {
      body: records.map(({ wire }) => wire),
    });
  } catch (error) {
    const rejected = error instanceof ApiFailure ? (error.problem['rejected'] as Rejection[] | undefined) : undefined;
    if (!rejected) throw error;
    throw new Failure([
      ...rejected.map(({ index, reason }) => `${records[index]?.source}: ${reason}`),
      'The supposed records were refused.',
    ]);
  }
}

function movedOnly({ figures, classes, alerts }: Changes): Changes {
  const moves = ({ before, after }: Change): boolean => before !== after;
  return {
    figures: figures.filter((figure) => moves(figure) || HEADLINES.includes(figure.id)),
    classes: classes.filter(({ rwa, exposure_value }) => moves(rwa) || moves(exposure_value)),
    alerts,
  };
}

function groupLines(before: Result, after: Result): string[] {
  const groupsOf = (result: Result): Map<string, GroupEntry> =>
    new Map(result.large_exposures?.groups.map((group) => [group.id, group]));
  const [old, fresh] = [groupsOf(before), groupsOf(after)];
  const rows = [...new Set([...fresh.keys(), ...old.keys()])].flatMap((id) => {
    const [was, is] = [old.get(id), fresh.get(id)];
    if (was?.net === is?.net && was?.status === is?.status) return [];
    const status = `${was?.status ?? 'not large'} → ${is?.status ?? 'not listed'}`;
    return [
      [id, (is ?? was)?.name ?? '', shown('net', was?.net), shown('net', is?.net), shown('limit', is?.limit), status],
    ];
  });
  if (rows.length === 0) return [];
  return [
    ...headingLines('Large exposures that move'),
    ...textTable(rows, ['Group', 'Name', 'Net before', 'Net after', 'Limit after', 'Status']),
  ];
}

const leavesGaps = ({ notices }: Verdict): boolean => notices.some(({ gap }) => gap);

function conclusionOf(verdict: Verdict): string {
  const { opened, deepened, standing } = verdict;
  const harms = [
    ...(opened.length > 0 ? [`break ${counted(opened.length, 'limit')}`] : []),
    ...(deepened.length > 0 ? [`go further over ${counted(deepened.length, 'limit')}`] : []),
  ];
  if (harms.length > 0) return `BREACH: this would ${harms.join(' and ')}.`;
  if (leavesGaps(verdict)) return 'NOT JUDGED: the supposed records lack data. See the notices marked "gap".';
  return `No breach would open or deepen.${standing.length > 0 ? ` The book would still be over ${counted(standing.length, 'limit')}.` : ''}`;
}

function* whatIfLines({ before, after, notices }: WhatIf, verdict: Verdict, count: number): Generator<string> {
  const [was, is] = [headerLines(before)[1], headerLines(after)[1]];
  yield* headerLines(before);
  yield `Supposing ${counted(count, 'record')}; nothing is stored.`;
  if (is !== was) yield `After: ${is}`;
  yield* changeLines(movedOnly(changesBetween(before, after)), ['Before', 'After']);
  if (verdict.deepened.length > 0) yield* [...headingLines('Breaches that deepen'), ...alertLines(verdict.deepened)];
  yield* groupLines(before, after);
  const fresh = [...notices, ...verdict.notices];
  if (fresh.length > 0) yield* [...headingLines('New notices'), ...noticeLines(fresh)];
  yield* ['', conclusionOf(verdict)];
}

export async function runWhatIf(path: string | undefined, options: WhatIfOptions): Promise<void> {
  checkUsage(path, options);
  const client = new ApiClient(options.url);
  const supposed = await supposedRecords(client, path, options);
  const answer = await ask(client, supposed);
  const verdict = verdictOn(answer.before, answer.after);
  const breaches = verdict.opened.length + verdict.deepened.length > 0;
  if (options.failOnBreach && breaches) process.exitCode = EXIT.breach;
  await (options.json ? printJson(answer) : print(whatIfLines(answer, verdict, supposed.records.length)));
  if (options.failOnBreach && !breaches && leavesGaps(verdict))
    throw new Failure('error: the supposed records lack data, so a breach cannot be ruled out.');
}
