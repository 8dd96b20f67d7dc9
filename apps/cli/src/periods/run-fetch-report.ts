import { renameSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { CellTrace, FileRequest, FormList } from '@kapital/contracts';
import { ApiClient } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted, grouped, textTable } from '../terminal/text-table';
import { periodPath, saveBody } from './system';

export interface FetchOptions
  extends ClientOptions, Pick<FileRequest, 'language'>, Partial<Pick<FileRequest, 'format'>> {
  readonly form?: readonly string[];
  readonly exposures?: boolean;
  readonly out?: string;
  readonly list?: boolean;
  readonly trace?: readonly string[];
}

const ENTRIES_SHOWN = 50;
const ENTRIES_IN_JSON = 10_000;

async function listForms(client: ApiClient, path: string, { language, format }: FetchOptions): Promise<void> {
  const list = await client.json<FormList>(`${path}/forms`);
  if (format === 'json') return printJson(list);
  if (list.items.length === 0) return print([`No form fits this institution on ${list.source.reporting_date}.`]);
  const rows = list.items.map(({ id, code, title }) => [id, code, title[language]]);
  return print(textTable(rows, ['Form', 'Code', 'Title']));
}

async function showTrace(
  client: ApiClient,
  path: string,
  { trace = [], language, format }: FetchOptions,
): Promise<void> {
  if (trace.length < 3 || trace.length > 4)
    throw new Failure('error: --trace takes FORM ROW COLUMN, or FORM TABLE ROW COLUMN.', EXIT.usage);
  const [form, ...place] = trace as [string, ...string[]];
  const [column, row, table] = place.reverse() as [string, string, string?];
  const limit = String(format === 'json' ? ENTRIES_IN_JSON : ENTRIES_SHOWN);
  const query = new URLSearchParams({ ...(table !== undefined && { table }), row, column, limit });
  const cell = await client.json<CellTrace>(`${path}/forms/${encodeURIComponent(form)}/trace?${query}`);
  if (format === 'json') return printJson(cell);
  const rows = cell.entries.map((entry) => [
    entry.kind,
    entry.id,
    entry.counterparty_id ?? entry.description ?? '',
    grouped(entry.amount),
    entry.citations.join('; '),
  ]);
  const listed = cell.count > rows.length ? `, of which the largest ${rows.length} are shown` : '';
  return print([
    `${cell.label[language]}: ${cell.value === null ? 'empty' : grouped(cell.value)}`,
    `It is ${cell.additive ? 'the sum of' : 'worked out from'} ${counted(cell.count, 'item')}${listed}.`,
    ...(rows.length > 0 ? ['', ...textTable(rows, ['Kind', 'Id', 'Of', 'Amount', 'Under'])] : []),
  ]);
}

async function saveFile(client: ApiClient, path: string, options: FetchOptions): Promise<void> {
  const { form, exposures, language, out } = options;
  const format = options.format ?? /\.(csv|json)$/i.exec(out ?? '')?.[1]?.toLowerCase() ?? 'xlsx';
  const query = new URLSearchParams({ format, language, ...(form && { forms: form.join(',') }) });
  const response = await client.respond(`${path}/${exposures ? 'exposure-report' : 'report'}?${query}`);
  const offered = /filename="(\w[\w.-]*)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  const file = out ?? basename(offered?.endsWith(`.${format}`) ? offered : `report.${format}`);
  const partial = `${file}.${process.pid}.part`;
  try {
    await saveBody(response, partial);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
  return print([`Wrote ${file}.`]);
}

export function runFetchReport(institution: string, period: string, options: FetchOptions): Promise<void> {
  const act = options.list ? listForms : options.trace ? showTrace : saveFile;
  return act(new ApiClient(options.url), periodPath(institution, period), options);
}
