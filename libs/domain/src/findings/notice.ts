import { grouped } from '../values/money';
import { compareIds } from '../values/order';

/** Something that the reader of a result must know about its input or its limits. */
export interface Notice {
  readonly code: string;
  readonly subject: string;
  readonly message: string;
  /** A figure may be wrong for want of data. Any such notice makes the result incomplete. */
  readonly gap?: true;
}

/** The notices of one code: how many there are, and the first of them in `compareNotices` order. */
export interface NoticeDigest {
  readonly code: string;
  readonly count: number;
  readonly gaps: number;
  readonly first: readonly Notice[];
}

export const NOTICES_PER_CODE_MAX = 100;

export function compareNotices(a: Notice, b: Notice): number {
  return compareIds(a.code, b.code) || compareIds(a.subject, b.subject) || compareIds(a.message, b.message);
}

export function noticesOnlyIn(these: readonly Notice[], those: readonly Notice[]): Notice[] {
  const keyOf = ({ code, subject, message }: Notice): string => JSON.stringify([code, subject, message]);
  const known = new Set(those.map(keyOf));
  return these.filter((notice) => !known.has(keyOf(notice)));
}

export function digestNotices(notices: readonly Notice[]): NoticeDigest[] {
  const digests: { code: string; count: number; gaps: number; first: Notice[] }[] = [];
  for (const notice of notices.toSorted(compareNotices)) {
    let digest = digests.at(-1);
    if (digest?.code !== notice.code) digests.push((digest = { code: notice.code, count: 0, gaps: 0, first: [] }));
    digest.count += 1;
    if (notice.gap) digest.gaps += 1;
    if (digest.first.length < NOTICES_PER_CODE_MAX) digest.first.push(notice);
  }
  return digests;
}

export function listNotices(digests: readonly NoticeDigest[]): Notice[] {
  return digests.flatMap(({ code, count, first }) => {
    const unlisted = count - first.length;
    return unlisted > 0
      ? [...first, { code, subject: '*', message: `${grouped(unlisted)} more notices of this kind.` }]
      : first;
  });
}
