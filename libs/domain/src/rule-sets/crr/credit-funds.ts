import type { FundRules } from '../../credit/rules';
import { ratedOrFixed } from '../../credit/weights/claims';
import { weightOf } from '../../credit/weights/weight';
import { citing } from '../../law/citation';

const art = citing('crr');

const UNRATED_FUND = art('Art. 132(1)', 100);
export const FUNDS_2014: FundRules = {
  opaque: ratedOrFixed('fund', art('Art. 132(2)', [20, 50, 100, 100, 150, 150]), UNRATED_FUND),
  lookThrough: art('Art. 132(4)', null),
  mandate: art('Art. 132(5)', null),
  thirdParty: art('Art. 132(5)', 100),
  unknown: UNRATED_FUND,
};

const FALL_BACK = art('Art. 132(2)', 1250);
export const FUNDS_2021: FundRules = {
  opaque: () => weightOf('fund', FALL_BACK, "The fall-back for a fund's units"),
  lookThrough: art('Art. 132a(1)', null),
  mandate: art('Art. 132a(2)', null),
  thirdParty: art('Art. 132(4)', 120),
  unknown: FALL_BACK,
};
