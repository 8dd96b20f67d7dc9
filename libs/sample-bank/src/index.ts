import { clientRecords, EXPOSURES_PER_CLIENT } from './clients';
import { Dice } from './dice';
import { largeClientRecords, RESTLESS_GROUP } from './large-clients';
import { ownRecords } from './own-records';
import { amountOf, coreCapitalOf, type SampleOptions, type SampleRecord } from './sample-record';

export { clientId } from './clients';
export { RESTLESS_GROUP } from './large-clients';
export { institutionRecord } from './own-records';
export type { SampleOptions, SampleRecord } from './sample-record';

const clientCountOf = ({ exposures }: SampleOptions): number =>
  Math.max(1, Math.round(exposures / EXPOSURES_PER_CLIENT));

/** An invented Slovenian bank. Its companies and their ratings are made up, and the sovereigns' ratings only plausible. */
export function* sampleBook(options: SampleOptions): Generator<SampleRecord> {
  yield* ownRecords(options);
  yield* largeClientRecords(options);
  for (let number = 1; number <= clientCountOf(options); number += 1) yield* clientRecords(number, options);
}

/** Endless repayments and drawdowns on the book's ordinary exposures. */
export function* sampleUpdates(options: SampleOptions, stream = 0): Generator<SampleRecord, never> {
  const dice = new Dice(options.seed, -1 - stream);
  for (;;) {
    const exposures = [...clientRecords(dice.between(1, clientCountOf(options)), options)].filter(
      ({ kind }) => kind === 'exposure',
    );
    const exposure = exposures[dice.between(0, exposures.length - 1)];
    if (exposure) yield { ...exposure, amount: amountOf(Number(exposure['amount']) * dice.between(70, 130)) };
  }
}

/** The restless group's credit line, drawn to a share of capital: it warns from about 1.3 % and breaches from about 3.8 %. */
export function restlessLoan(options: SampleOptions, capitalPct: number): SampleRecord {
  return {
    kind: 'exposure',
    id: RESTLESS_GROUP.loan,
    counterparty_id: RESTLESS_GROUP.id,
    type: 'loan',
    amount: amountOf((coreCapitalOf(options) * capitalPct) / 100),
  };
}
