import { dataGapOfLoad } from '@kapital/contracts';
import { KIND_NAMES, type Institution } from '@kapital/domain';
import { formatFault, formatPlace, skippedRowNotices, wireRecordOf, type Reading } from '@kapital/intake';
import { openWithMembers } from '../book/open-book';
import type { BookOptions } from '../book/options';
import { ApiClient } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, warn } from '../terminal/output';
import { counted } from '../terminal/text-table';
import { awaitSettled, sendRecords } from './send-book';

export interface LoadOptions extends BookOptions, ClientOptions {
  readonly wait?: boolean;
  readonly replace?: boolean;
}

export async function runLoad(path: string, options: LoadOptions): Promise<void> {
  const { replace, skipInvalid } = options;
  if (replace && skipInvalid)
    throw new Failure(
      'error: --replace with --skip-invalid would delete the records of the skipped rows. Mend the rows, or leave out --replace.',
      EXIT.usage,
    );
  const client = new ApiClient(options.url);
  const { own, members } = await openWithMembers(path, options);
  for (const reading of [...members, own]) await loadBook(client, reading, options);
}

async function loadBook(client: ApiClient, reading: Reading, { wait, replace = false }: LoadOptions): Promise<void> {
  warn(reading.notices.map(({ message }) => `note: ${message}`));
  const { id } = reading.book.institution[0] as Institution;
  const total = KIND_NAMES.reduce((sum, kind) => sum + reading.book[kind].length, 0);
  const gap = dataGapOfLoad([...skippedRowNotices(reading, id), ...reading.notices], reading.faults.map(formatFault));

  const sent = await sendRecords(client, id, reading.changes(), { total, replace, toWire: wireRecordOf, gap });
  if (wait) await awaitSettled(client, id, sent.revision);
  const deleted = replace ? `, and deleted ${sent.deleted} that the book no longer holds` : '';
  await print([
    `Sent ${counted(sent.accepted, 'record')} to ${id}${deleted}. ${wait ? 'Every figure reflects them.' : 'They are stored; the figures follow.'}`,
    ...(gap
      ? [`The result is incomplete until you load a mended book with --replace, or delete the data_gap ${gap.id}.`]
      : []),
  ]);
  if (sent.rejected.length === 0) return;
  throw new Failure([
    ...sent.rejected.map(({ change, reason }) => `${formatPlace(change.place)}: ${reason}`),
    `${counted(sent.rejected.length, 'record')} refused; the others were stored.`,
  ]);
}
