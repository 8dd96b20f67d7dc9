import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { HistoryEntry, Page, Summary } from '@kapital/contracts';
import { KINDS, type KindName } from '@kapital/domain';
import { wireRecordOf, formatPlace, readBook, readFiles, type Reading, type ReadOptions } from '@kapital/intake';
import { faultLines } from '../book/open-own-book';
import type { BookOptions } from '../book/options';
import { institutionPath, type ApiClient } from '../client/api-client';
import { EXIT, Failure } from '../terminal/failure';
import { warn } from '../terminal/output';
import type { PreDealOptions } from './options';
import { soleInstitution } from './sole-institution';

export interface WhatIfOptions extends PreDealOptions, BookOptions {
  readonly kind?: KindName;
  readonly lend?: string;
  readonly to?: string;
  readonly type?: string;
  readonly currency?: string;
  readonly maturity?: string;
  readonly newClient?: string;
  readonly country?: string;
}

export interface SupposedRecord {
  readonly wire: object;
  /** Where the user gave it. */
  readonly source: string;
}

export interface Supposed {
  readonly institution: string;
  readonly records: readonly SupposedRecord[];
}

function usageFault(path: string | undefined, options: WhatIfOptions): string | undefined {
  const { kind, lend, to, type, currency, maturity, newClient, country } = options;
  const describesLoan = (lend ?? to ?? type ?? currency ?? maturity ?? newClient) !== undefined;
  if (describesLoan && (lend === undefined || to === undefined)) return 'a loan needs both --lend and --to';
  if (path === undefined && !describesLoan) return 'give a file or folder of records, or a loan with --lend and --to';
  if (country !== undefined && newClient === undefined) return '--country needs --new-client';
  return kind && path === undefined ? '--kind needs a file' : undefined;
}

function read(path: string, options: WhatIfOptions, institution?: ReadOptions['institution']): Promise<Reading> {
  const { kind, format, decimal, dateFormat, encoding } = options;
  const how = { format, decimal, dateFormat, encoding, institution, requireInstitution: false };
  if (!kind) return readBook(path, how);
  const name = basename(path);
  const mapping = JSON.stringify({ [KINDS[kind].file]: { file: name } });
  if (extname(name) === '') throw new Failure('error: --kind goes with one file, such as deal.csv.', EXIT.usage);
  return readFiles(
    [
      { name, bytes: readFileSync(path) },
      { name: 'book.yaml', bytes: Buffer.from(mapping) },
    ],
    how,
  );
}

/** Versions are left out: a supposed record must take effect even if it was copied from an old extract. */
function recordsIn(path: string, reading: Reading): SupposedRecord[] {
  warn(reading.notices.map(({ message }) => `note: ${message}`));
  if (reading.faults.length > 0) throw new Failure([...faultLines(reading), 'The supposed records were refused.']);
  const records = Array.from(reading.changes(), (change) => ({
    wire: wireRecordOf({ ...change, version: undefined }),
    source: formatPlace(change.place),
  }));
  if (records.length > 0) return records;
  throw new Failure(`error: ${path} gave no records. Name a file after its kind, like exposures.csv, or add --kind.`);
}

/** A misspelt borrower would be judged as a stranger with no other debts, and so would pass. */
async function checkBorrower(
  client: ApiClient,
  path: string,
  { to = '', newClient }: WhatIfOptions,
  reading?: Reading,
): Promise<void> {
  const history = await client.json<Page<HistoryEntry>>(
    `${path}/records/counterparty/${encodeURIComponent(to)}/history?limit=1`,
  );
  const isKnown = Boolean(history.items[0]?.fields ?? reading?.placeOf('counterparty', to));
  if (isKnown && newClient)
    throw new Failure(`error: ${JSON.stringify(to)} is a client already. Leave out --new-client.`);
  if (!isKnown && !newClient)
    throw new Failure(
      `error: there is no client ${JSON.stringify(to)}. Check the id, or add --new-client with its type.`,
    );
}

function loanRecords({
  lend,
  to,
  type = 'loan',
  currency,
  maturity,
  newClient,
  country,
}: WhatIfOptions): SupposedRecord[] {
  const id = `supposed-${randomUUID().slice(0, 8)}`;
  const loan = { kind: 'exposure', id, counterparty_id: to, type, amount: lend, currency, maturity_date: maturity };
  const borrower = { kind: 'counterparty', id: to, type: newClient, country };
  return [...(newClient ? [{ wire: borrower, source: '--new-client' }] : []), { wire: loan, source: '--lend' }];
}

export function checkUsage(path: string | undefined, options: WhatIfOptions): void {
  const fault = usageFault(path, options);
  if (fault) throw new Failure(`error: ${fault}.`, EXIT.usage);
}

export async function supposedRecords(
  client: ApiClient,
  path: string | undefined,
  options: WhatIfOptions,
): Promise<Supposed> {
  let reading = path === undefined ? undefined : await read(path, options);
  const own = reading?.book.institution[0];
  const institution = options.institution ?? own?.id ?? (await soleInstitution(client));
  const records: SupposedRecord[][] = [];
  if (path !== undefined && reading) {
    if (!own) {
      // The live book's date and currency bear on how files are read, exchange rates above all.
      const { reporting_date, currency } = await client.json<Summary>(`${institutionPath(institution)}/summary`);
      reading = await read(path, options, { reporting_date, currency });
    }
    records.push(recordsIn(path, reading));
  }
  if (options.lend !== undefined) {
    await checkBorrower(client, institutionPath(institution), options, reading);
    records.push(loanRecords(options));
  }
  return { institution, records: records.flat() };
}
