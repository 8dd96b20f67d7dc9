import type { RatingRules, ShortTermRules } from '../../credit/rules';
import { citing } from '../../law/citation';
import type { Institution } from '../../records/general';
import { isShort, SOVEREIGN } from './credit-weights';

const art = citing('crr');

export const SHORT_TERM: ShortTermRules = {
  scale: art('Art. 131', [20, 50, 100, 150, 150, 150]),
  spreadsToAll: art('Art. 140(2)(a)', 150),
  spreadsToShort: art('Art. 140(2)(b)', { from: 50, floor: 100 }),
  isShort,
};

const UNSOLICITED = art('Art. 138', 'It is unsolicited');

export function ratingRules({ unsolicited_ratings }: Institution): RatingRules {
  return {
    ...SOVEREIGN,
    ownIssue: art('Art. 139(1)', null),
    otherIssues: art('Art. 139(2)', null),
    equalRankRaises: true,
    several: art('Art. 138(f)', null),
    notNominated: art('Art. 138', 'Its agency is not nominated for this class'),
    lapsed: art('Art. 138(b)', 'It is no longer valid'),
    partial: art('Art. 138(c)', 'It does not cover both principal and interest'),
    domesticOnly: art('Art. 141', "It holds only in the debtor's own currency"),
    objection: (rating) => (rating.unsolicited && unsolicited_ratings !== 'allowed' ? UNSOLICITED : undefined),
  };
}
