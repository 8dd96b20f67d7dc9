import { dirname, join, normalize, resolve, sep } from 'node:path';
import { statSync } from 'node:fs';
import { consolidate, type GroupMember } from '@kapital/domain';
import type { Reading } from '@kapital/intake';
import { Failure } from '../terminal/failure';
import { openOwnBook } from './open-own-book';
import type { BookOptions } from './options';

const placeOfBook = ({ id, book }: GroupMember): string => normalize(book ?? join('members', id));

async function openMember(folder: string, member: GroupMember, options: BookOptions): Promise<Reading> {
  const path = resolve(folder, placeOfBook(member));
  const reading = await openOwnBook(path, options).catch((error: unknown) => {
    throw error instanceof Failure ? new Failure([`In the book of the member ${member.id}:`, ...error.lines]) : error;
  });
  const id = reading.book.institution[0]?.id;
  if (id !== member.id)
    throw new Failure(
      `error: ${path} is the book of ${id}, not of the member ${member.id}. Correct its id or the group's members file.`,
    );
  return reading;
}

/** A book's own records and, if it is a group's, the books of the members whose records it does not hold already. */
export async function openWithMembers(
  path: string,
  options: BookOptions,
): Promise<{ own: Reading; members: Reading[] }> {
  const own = await openOwnBook(path, options);
  const { institution, member, member_book } = own.book;
  const wanted = institution[0]?.consolidated
    ? member.filter(({ id }) => !member_book.some((held) => held.id === id))
    : [];
  const folder = statSync(path).isDirectory() ? path : dirname(path);
  const members: Reading[] = [];
  for (const each of wanted) members.push(await openMember(folder, each, options));
  const memberFolders = wanted.map((each) => placeOfBook(each).split(sep)[0]);
  const notices = own.notices.filter(
    ({ code, subject }) => code !== 'unknown_file' || !memberFolders.includes(subject),
  );
  return { own: { ...own, notices }, members };
}

/** The book to compute: for a group, with its members' records flowed in. */
export async function openBook(path: string, options: BookOptions): Promise<Reading> {
  const { own, members } = await openWithMembers(path, options);
  const noticesOf = ({ book, notices }: Reading): Reading['notices'] =>
    notices.map((notice) => ({ ...notice, message: `${book.institution[0]?.id}: ${notice.message}` }));
  return {
    ...own,
    book: consolidate(
      own.book,
      members.map(({ book }) => book),
    ),
    notices: [...own.notices, ...members.flatMap(noticesOf)],
    skippedRows: members.reduce((sum, { skippedRows }) => sum + skippedRows, own.skippedRows),
  };
}
