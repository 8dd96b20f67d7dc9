import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Book } from '@kapital/domain';

const PLAIN_FOLDER_NAME = /^\w[\w-]*$/;

/**
 * `calc` looks for the book of each member whose records a group lacks. One that does not name the group brings no
 * records, and so gives the same figures and the same gap. Gives the members for which none could be written.
 */
export function standInForAbsentMembers(
  { institution: [group], member, member_book }: Book,
  folder?: string,
): string[] {
  if (!group?.consolidated) return [];
  const left: string[] = [];
  for (const { id, book } of member.filter((each) => !member_book.some((held) => held.id === each.id))) {
    if (folder === undefined || book !== undefined || !PLAIN_FOLDER_NAME.test(id)) {
      left.push(id);
      continue;
    }
    const place = join(folder, 'members', id);
    mkdirSync(place, { recursive: true });
    writeFileSync(
      join(place, 'institution.json'),
      `${JSON.stringify({ id, type: group.type, reporting_date: group.reporting_date })}\n`,
    );
    writeFileSync(join(place, 'README.txt'), `A stand-in: the records of ${id} were not in the group's figures.\n`);
  }
  return left;
}
