import { basisOf, type Citation, type Cited } from '../../law/citation';
import type { CapitalItem } from '../../records/capital';
import { addYears, daysBetween, type IsoDate } from '../../values/calendar';
import { percentOf, shareOf, type Percent } from '../../values/money';
import type { RunOff } from './rule';

type Schedule = (item: CapitalItem) => RunOff | undefined;

export interface Steps {
  readonly years: number;
  readonly discountPct: Percent;
}

function stepsTo(end: IsoDate, steps: Cited<Steps>, citation: Citation, step: string): RunOff {
  const { years, discountPct } = steps.value;
  return {
    end,
    years,
    basis: basisOf(citation, `Loses ${discountPct} % in each of the last ${years} years before ${step}`, { end }),
    remaining: (amount, date) => {
      let taken = 0;
      while (taken < years && end <= addYears(date, years - taken)) taken += 1;
      return percentOf(amount, 100 - taken * discountPct);
    },
  };
}

/** With `stepUpMax`, a larger step-up, or the board's decision to call, moves the end to the call date. */
export function inSteps(steps: Cited<Steps>, stepUpMax?: Cited<Percent>): Schedule {
  return ({ maturity_date: maturity, call_date: call, call_decided, step_up_pct = 0 }) => {
    const called =
      stepUpMax && call && (call_decided || step_up_pct > stepUpMax.value) && (!maturity || call < maturity);
    if (called) return stepsTo(call, steps, stepUpMax, 'its call date');
    return maturity ? stepsTo(maturity, steps, steps, 'maturity') : undefined;
  };
}

export function byTheDay(years: Cited<number>): Schedule {
  return ({ maturity_date: end }) => {
    if (!end) return undefined;
    const period = daysBetween(addYears(end, -years.value), end);
    return {
      end,
      years: years.value,
      basis: basisOf(years, `Runs off by the day over its last ${years.value} years`, { end, days: String(period) }),
      remaining: (amount, date) =>
        shareOf(amount, BigInt(Math.min(period, Math.max(0, daysBetween(date, end)))), BigInt(period)),
    };
  };
}

export function untilMaturity(citation: Citation): Schedule {
  return ({ maturity_date: end }) => {
    if (!end) return undefined;
    const basis = basisOf(citation, 'Counts in full until it matures', { end });
    return { end, years: 0, basis, remaining: (amount, date) => (date < end ? amount : 0n) };
  };
}
