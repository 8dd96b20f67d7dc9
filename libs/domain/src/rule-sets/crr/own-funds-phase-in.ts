import { asOf, citing, since, type Cited, type Dated } from '../../law/citation';
import { isoDate, type IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';

const art = citing('crr');
const option = citing('crr-options-2014');

const FIRST_YEAR = 2014;

/** A value for each year from 2014, and the one that holds once the years have run out. */
function yearly(
  { value: years, ...citation }: Cited<readonly [Percent, ...Percent[]]>,
  after: Cited<Percent>,
): Dated<Percent> {
  const from = (index: number): IsoDate => isoDate(FIRST_YEAR + index, 1, 1);
  const [first, ...later] = years;
  return [
    since(from(0), { ...citation, value: first }),
    ...later.map((value, index) => since(from(index + 1), { ...citation, value })),
    since(from(years.length), after),
  ];
}

const SCHEDULES = {
  unrealisedLossesIncluded: yearly(option('Art. 4(2)', [20, 40, 60, 80]), art('Art. 35', 100)),
  // The option lasts until the Commission endorses IFRS 9, which it did by Regulation (EU) 2016/2067.
  sovereignRevaluationRemoved: [since('2014-01-01', option('Art. 4(3)', 100)), since('2016-11-22', art('Art. 35', 0))],
  unrealisedGainsRemoved: [
    since('2014-01-01', art('Art. 468(2)', 100)),
    since('2015-01-01', option('Art. 4(4)(a)', 60)),
    since('2016-01-01', option('Art. 4(4)(b)', 40)),
    since('2017-01-01', option('Art. 4(4)(c)', 20)),
    since('2018-01-01', art('Art. 35', 0)),
  ],
  ownCreditDerivativesRemoved: yearly(option('Art. 4(5)', [20, 40, 60, 80]), art('Art. 33(1)(c)', 100)),
  cet1Deductions: yearly(option('Art. 4(6)', [20, 40, 60, 80]), art('Art. 36(1)', 100)),
  at1Deductions: yearly(option('Art. 4(9)', [20, 40, 60, 80]), art('Art. 56', 100)),
  tier2Deductions: yearly(option('Art. 4(10)', [20, 40, 60, 80]), art('Art. 66', 100)),
  oldDeferredTax: yearly(option('Art. 4(11)', [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]), art('Art. 36(1)(c)', 100)),
  consolidationReserves: yearly(option('Art. 4(12)', [80, 60, 40, 20]), art('Art. 479(1)', 0)),
  minoritySurplusRemoved: yearly(option('Art. 4(13)', [20, 40, 60, 80]), art('Art. 84(1)', 100)),
  grandfathering: yearly(option('Art. 4(15)', [80, 70, 60, 50, 40, 30, 20, 10]), art('Art. 484(2)', 0)),
} satisfies Record<string, Dated<Percent>>;

export type PhaseIn = Readonly<Record<keyof typeof SCHEDULES, Cited<Percent>>>;

export function phaseInOn(date: IsoDate): PhaseIn {
  return Object.fromEntries(
    Object.entries(SCHEDULES).map(([name, series]) => [name, asOf<Percent>(series, date)]),
  ) as PhaseIn;
}

export const FULLY_PHASED_IN: PhaseIn = phaseInOn('9999-12-31');

const OLD_DEFERRED_TAX_BEFORE = art('Art. 478(2)', '2014-01-01');

/** An asset with no date is taken to be new, which deducts it sooner. */
export function deferredTaxPhasedIn(phase: PhaseIn, arose: IsoDate | undefined): Cited<Percent> {
  return arose !== undefined && arose < OLD_DEFERRED_TAX_BEFORE.value ? phase.oldDeferredTax : phase.cet1Deductions;
}
