import type { Loss } from '../records/op-risk';
import type { IsoDate } from '../values/calendar';
import { byId, compareIds, groupBy } from '../values/order';
import type { Worksheet } from './worksheet';

/** A loss in the institution's currency. */
export type ValuedLoss = Loss & Required<Pick<Loss, 'recovery' | 'insurance_recovery'>>;

/** The losses up to the reporting date, grouped into events. Each event's losses are in order of date. */
export function eventsOf(losses: readonly Loss[], dateOf: (loss: Loss) => IsoDate, sheet: Worksheet): ValuedLoss[][] {
  const isPast = (loss: Loss): boolean => dateOf(loss) <= sheet.context.reportingDate;
  sheet.unused(
    'loss',
    losses.filter((loss) => !isPast(loss)),
    'they fall after the reporting date',
  );
  const valued = losses
    .filter(isPast)
    .sort((a, b) => compareIds(dateOf(a), dateOf(b)) || byId(a, b))
    .flatMap((loss) => {
      const value = sheet.valuerOf('loss', loss);
      if (!value) return [];
      const { gross_loss, recovery = 0n, insurance_recovery = 0n } = loss;
      return [
        {
          ...loss,
          gross_loss: value(gross_loss),
          recovery: value(recovery),
          insurance_recovery: value(insurance_recovery),
        },
      ];
    });
  return [...groupBy(valued, (loss) => `${loss.external ? 'external' : 'own'} ${loss.event_id ?? loss.id}`).values()];
}
