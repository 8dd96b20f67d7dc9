import type { Context } from '../../book/context';
import {
  markToMarket,
  originalExposure,
  replacementAndFuture,
  type DerivativeRules,
} from '../../credit/value/derivatives';
import { citing } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import { money } from '../../values/money';
import { ADD_ONS, ORIGINAL_EXPOSURE, ORIGINAL_EXPOSURE_NETTED } from '../credit-tables';

const art = citing('crr');

/** Most of Regulation (EU) 2019/876 applies from this day. */
export const CRR2: IsoDate = '2021-06-28';

const MARK_TO_MARKET = markToMarket({
  bandYears: [1, 5],
  addOns: art('Art. 274', ADD_ONS),
  resetFloor: 0.5,
  netting: art('Art. 298(1)', 40),
});
const ORIGINAL_MATURITY = originalExposure(
  art('Art. 275', ORIGINAL_EXPOSURE),
  art('Art. 298(3)', ORIGINAL_EXPOSURE_NETTED),
  MARK_TO_MARKET,
  art('Art. 273(1)', null),
);

const ORIGINAL_EXPOSURE_2021 = replacementAndFuture({
  alpha: art('Art. 282(2)', 140),
  perYear: { interest_rate: 0.5, credit: 6 },
  flat: art('Art. 282(4)(b)', {
    fx: 4,
    gold: 18,
    precious_metal: 18,
    commodity: 18,
    electricity: 40,
    equity: 32,
    other: 40,
  }).value,
  margined: art('Art. 282(4)(d)', 42),
  // Not law: a long term, so that a missing date does not understate.
  openEndedYears: 30,
});

export function derivativeRules({ lawDate, institution }: Context): DerivativeRules {
  const common = { recognisesNetting: true, supplied: art('Art. 271', null), clearedAtZero: undefined };
  if (lawDate >= CRR2)
    return { ...common, method: ORIGINAL_EXPOSURE_2021, businessLimit: art('Art. 273a(2)', money('100000000')) };
  return {
    ...common,
    method: institution.derivative_method === 'original_maturity' ? ORIGINAL_MATURITY : MARK_TO_MARKET,
    businessLimit: undefined,
  };
}
