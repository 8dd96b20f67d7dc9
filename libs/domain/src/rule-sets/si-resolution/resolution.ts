import { citing, since, type Dated } from '../../law/citation';
import type { ContributionRules, FeeRules } from '../../resolution/shapes';
import { money } from '../../values/money';

const art = citing('resolution-2021');

export const IN_FORCE: Dated<boolean> = [
  since('2021-12-21', art('Art. 8', false)),
  since('2022-01-01', art('Art. 8', true)),
];

export const CONTRIBUTIONS: ContributionRules = {
  flatEuros: art('Art. 3(1)', money('15000')),
  otherAmount: art('Art. 3(2)', null),
  partYear: art('Art. 3(3)', null),
  proportion: art('Art. 4(1)', null),
  capMultiple: art('Art. 4(2)', 3),
};

export const FEE: FeeRules = {
  costs: art('Art. 5(1)', null),
  parts: art('Art. 5(2)', null),
  fullMonths: art('Art. 5(3)', null),
  succession: art('Art. 5(4)', null),
  statement: art('Art. 6', null),
};
