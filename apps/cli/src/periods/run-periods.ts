import type { Correction, ListedPeriod, Page, PeriodWithResult, Verification } from '@kapital/contracts';
import { ApiClient, institutionPath } from '../client/api-client';
import { shown } from '../printing/figures';
import { headingLines, resultLines } from '../printing/result';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted, textTable } from '../terminal/text-table';
import { periodLines } from './period-lines';
import { describeChange } from './record-change';
import { allOf, periodPath, type AnswerOptions } from './system';

export interface PeriodsOptions extends AnswerOptions {
  readonly verify?: boolean;
}

const CORRECTIONS_SHOWN = 50;

async function list(client: ApiClient, institution: string, json?: boolean): Promise<void> {
  const items = await allOf(client.items<ListedPeriod>(`${institutionPath(institution)}/periods`));
  if (json) return printJson({ items });
  if (items.length === 0) return print([`${institution} has closed no date yet.`]);
  const rows = items.map((period) => [
    period.id,
    [period.latest ? 'stands' : 'restated', ...(period.complete ? [] : ['incomplete'])].join(', '),
    ...(['own_funds', 'total_rwa', 'ratio_pct'] as const).map((key) => shown(key, period[key])),
    `${period.closed_at.slice(0, 10)} ${period.closed_by}`,
    period.reason ?? '',
  ]);
  return print(textTable(rows, ['Period', 'State', 'Own funds', 'Total RWA', 'Ratio', 'Closed', 'Reason']));
}

async function show(client: ApiClient, institution: string, name: string, json?: boolean): Promise<void> {
  const period = await client.json<PeriodWithResult>(periodPath(institution, name));
  if (json) return printJson(period);
  const { items } = await client.json<Page<Correction>>(
    `${periodPath(institution, period.id)}/corrections?limit=${CORRECTIONS_SHOWN}`,
  );
  const rows = items.map(({ kind, id, before, after }) => [kind, id, describeChange(before, after)]);
  const more =
    period.corrections > items.length ? [`  … and ${counted(period.corrections - items.length, 'other')}`] : [];
  const corrections = rows.length > 0 ? [...headingLines('Corrections'), ...textTable(rows), ...more] : [];
  return print([...periodLines(period), ...corrections, '', ...resultLines(period.result)]);
}

async function verify(client: ApiClient, path: string, json?: boolean): Promise<void> {
  const outcome = await client.json<Verification>(`${path}/verification`);
  const { id, closed_with, checked_with, differences } = outcome;
  const rows = differences.map((each) => [each.path, each.closed ?? '–', each.now ?? '–']);
  if (json) await printJson(outcome);
  else if (rows.length > 0)
    await print(textTable(rows, ['Figure', `Closed (${closed_with})`, `Now (${checked_with})`]));
  if (!outcome.inputs_intact)
    throw new Failure(`The stored inputs of ${id} no longer have their hash. Restore a backup.`);
  if (!outcome.reproduced) throw new Failure(`Kapital ${checked_with} does not reproduce ${id}.`);
  if (!json) await print([`The inputs of ${id} have their hash, and Kapital ${checked_with} gets every figure again.`]);
}

export function runPeriods(institution: string, name: string | undefined, options: PeriodsOptions): Promise<void> {
  if (name === undefined && options.verify) throw new Failure('error: name the period to verify.', EXIT.usage);
  const client = new ApiClient(options.url);
  if (name === undefined) return list(client, institution, options.json);
  return options.verify
    ? verify(client, periodPath(institution, name), options.json)
    : show(client, institution, name, options.json);
}
