import type { Rejection, WhatIf } from '@kapital/contracts';
import { noticesOnlyIn, type Condition, type GroupEntry, type Result } from '@kapital/domain';
import { ApiClient, ApiFailure, institutionPath } from '../client/api-client';
import { changesBetween, type Change, type Changes } from '../compare/changes';
import { changeLines } from '../printing/changes';
import { shown } from '../printing/figures';
import { alertLines, headerLines, headingLines, noticeLines } from '../printing/result';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted, textTable } from '../terminal/text-table';
import { checkUsage, supposedRecords, type Supposed, type WhatIfOptions } from './supposed-records';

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

const breachesAmong = (conditions: readonly Condition[]): number =>
  conditions.filter(({ severity }) => severity === 'critical').length;

function conclusionOf({ verdict, would_open, would_deepen, after }: WhatIf): string {
  const [opened, standing] = [breachesAmong(would_open), breachesAmong(after.alerts)];
  const harms = [
    ...(opened > 0 ? [`break ${counted(opened, 'limit')}`] : []),
    ...(would_deepen.length > 0 ? [`go further over ${counted(would_deepen.length, 'limit')}`] : []),
  ];
  if (verdict === 'breach') return `BREACH: this would ${harms.join(' and ')}.`;
  if (verdict === 'not_judged') return 'NOT JUDGED: the supposed records lack data. See the notices marked "gap".';
  return `No breach would open or deepen.${standing > 0 ? ` The book would still be over ${counted(standing, 'limit')}.` : ''}`;
}

function* whatIfLines(answer: WhatIf, count: number): Generator<string> {
  const { before, after, would_deepen, notices } = answer;
  const [was, is] = [headerLines(before)[1], headerLines(after)[1]];
  yield* headerLines(before);
  yield `Supposing ${counted(count, 'record')}; nothing is stored.`;
  if (is !== was) yield `After: ${is}`;
  yield* changeLines(movedOnly(changesBetween(before, after)), ['Before', 'After']);
  if (would_deepen.length > 0) yield* [...headingLines('Breaches that deepen'), ...alertLines(would_deepen)];
  yield* groupLines(before, after);
  const fresh = [...notices, ...noticesOnlyIn(after.notices, before.notices)];
  if (fresh.length > 0) yield* [...headingLines('New notices'), ...noticeLines(fresh)];
  yield* ['', conclusionOf(answer)];
}

export async function runWhatIf(path: string | undefined, options: WhatIfOptions): Promise<void> {
  checkUsage(path, options);
  const client = new ApiClient(options.url);
  const supposed = await supposedRecords(client, path, options);
  const answer = await ask(client, supposed);
  if (options.failOnBreach && answer.verdict === 'breach') process.exitCode = EXIT.breach;
  await (options.json ? printJson(answer) : print(whatIfLines(answer, supposed.records.length)));
  if (options.failOnBreach && answer.verdict === 'not_judged')
    throw new Failure('error: the supposed records lack data, so a breach cannot be ruled out.');
}
