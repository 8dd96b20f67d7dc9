import { UNIT, type Money } from '../values/money';

/** The exposure measure of the leverage ratio, as far as exposures and holdings make it up. */
export const LEVERAGE_EXPOSURE = 'leverage_exposure';

/** The absolute market values of all derivatives, which decide whether a simplified method is open. */
export const DERIVATIVE_BUSINESS = 'derivative_business';

/** Measures that count records, so that the whole book gets one notice where each record would get its own. */
export const COUNT_PREFIX = 'count:';
export const UNUSED_PREFIX = `${COUNT_PREFIX}unused:`;
export const VALUELESS_COUNT = `${COUNT_PREFIX}obligors_without_value`;
export const INTRAGROUP_COUNT = `${COUNT_PREFIX}intragroup`;
export const EURO_THRESHOLD_COUNT = `${COUNT_PREFIX}euro_threshold`;
export const ONE: Money = UNIT;
