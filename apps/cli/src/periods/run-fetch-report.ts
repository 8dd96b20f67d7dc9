import type { CellTrace, FormList } from '@kapital/contracts';
import type { CellAddress } from '@kapital/reports';
import { ApiClient, ApiFailure } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { formatOf, STANDARD_OUTPUT, writeTo, type DestinationOptions } from '../report/destination';
import { addressesOf, LISTED_MAX, traceLines, type TraceOptions } from '../report/show-trace';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import { periodPath, saveBody } from './system';

export interface FetchOptions extends ClientOptions, DestinationOptions, TraceOptions {
  readonly list?: boolean;
  readonly exposures?: boolean;
  readonly trace?: string;
}

const ENTRIES_MAX = 10_000;

async function listForms(client: ApiClient, path: string, { lang, json }: FetchOptions): Promise<void> {
  const { source, items } = await client.json<FormList>(`${path}/forms`);
  const forms = items.map(({ id, code, title }) => ({ id, code, title: title[lang] }));
  if (json) return printJson({ source, forms });
  if (forms.length === 0) return print([`No form fits this institution on ${source.reporting_date}.`]);
  return print(textTable(forms.map(Object.values<string>), ['Id', 'Code', 'Title'], ''));
}

async function showTrace(
  client: ApiClient,
  path: string,
  [cell, other]: ReturnType<typeof addressesOf>,
  options: FetchOptions,
): Promise<void> {
  const limit = String(options.detail || options.json ? ENTRIES_MAX : LISTED_MAX);
  const ask = ({ form, ...place }: CellAddress): Promise<CellTrace> =>
    client.json(`${path}/forms/${encodeURIComponent(form)}/trace?${new URLSearchParams({ ...place, limit })}`);
  const trace = await ask(cell).catch((error: unknown) => {
    if (!other || !(error instanceof ApiFailure) || error.problem.status !== 404) throw error;
    return ask(other).catch(() => Promise.reject(error));
  });
  return options.json
    ? printJson({ ...trace, label: trace.label[options.lang] })
    : print([`Book: ${trace.source.id}`, ...traceLines(trace, options.lang)]);
}

async function saveFile(
  client: ApiClient,
  path: string,
  forms: readonly string[],
  options: FetchOptions,
): Promise<void> {
  const format = formatOf(options);
  const query = new URLSearchParams({
    format,
    language: options.lang,
    ...(forms.length > 0 && { forms: forms.join(',') }),
  });
  const response = await client.respond(`${path}/${options.exposures ? 'exposure-report' : 'report'}?${query}`);
  // The server may suggest a name, but neither a folder nor an ending.
  const stem = /filename="(\w[\w.-]*)\.\w+"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  const file = options.out ?? (options.json ? STANDARD_OUTPUT : `${stem ?? 'report'}.${format}`);
  await writeTo(file, (out) => saveBody(response, out));
  if (file !== STANDARD_OUTPUT) await print([`Wrote ${file}.`]);
}

export function runFetchReport(
  institution: string,
  period: string,
  forms: readonly string[],
  options: FetchOptions,
): Promise<void> {
  if (forms.length > 0 && (options.exposures || options.list))
    throw new Failure(`error: --list and --exposures take no forms. Leave out ${forms.join(' ')}.`, EXIT.usage);
  const [client, path] = [new ApiClient(options.url), periodPath(institution, period)];
  if (options.list) return listForms(client, path, options);
  if (options.trace !== undefined) return showTrace(client, path, addressesOf(forms, options.trace), options);
  return saveFile(client, path, forms, options);
}
