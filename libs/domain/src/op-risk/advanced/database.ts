import type { Loss } from '../../records/op-risk';
import type { IsoDate } from '../../values/calendar';
import { formatMoney, greater, percentOf, sumOf, type Money } from '../../values/money';
import { compareIds, groupBy } from '../../values/order';
import { eventsOf, type ValuedLoss } from '../losses';
import type { AdvancedRules } from '../rules';
import type { Worksheet } from '../worksheet';
import { cellIdOf } from './cell';
import { historyOf, type History } from './history';
import type { LossDatabaseCell } from './shapes';

/** Related losses as one event: dated by the first of them, and placed by the largest. */
export interface LossEvent extends Pick<Loss, 'business_line' | 'event_type'> {
  readonly date: IsoDate;
  readonly external: boolean;
  readonly gross: Money;
  readonly recoveries: Money;
  /** What the model sees: scaled, net of recoveries other than insurance, and without its credit-related losses. */
  readonly amount: Money;
  readonly status: 'modelled' | 'credit_related' | 'below_threshold';
}

export interface LossDatabase {
  readonly history: History | undefined;
  readonly threshold: Money;
  readonly events: readonly LossEvent[];
}

function eventOf(losses: readonly ValuedLoss[], threshold: Money): LossEvent {
  const { business_line, event_type, external } = losses.reduce((largest, loss) =>
    loss.gross_loss > largest.gross_loss ? loss : largest,
  );
  const operational = losses.filter((loss) => !loss.credit_related);
  const amount = sumOf(operational, (loss) => percentOf(loss.gross_loss - loss.recovery, loss.scale_pct ?? 100));
  const sized = amount > 0n && amount >= threshold ? 'modelled' : 'below_threshold';
  return {
    business_line,
    event_type,
    date: losses[0]?.date ?? '',
    external: external ?? false,
    gross: sumOf(losses, (loss) => loss.gross_loss),
    recoveries: sumOf(losses, (loss) => loss.recovery + loss.insurance_recovery),
    amount,
    status: operational.length === 0 ? 'credit_related' : sized,
  };
}

function recordSteps({ events, threshold }: LossDatabase, rules: AdvancedRules, sheet: Worksheet): void {
  const count = (status: LossEvent['status']): string =>
    String(events.filter((event) => event.status === status).length);
  sheet.step(rules.creditRelated, 'Losses that the credit-risk requirement covers stay out', {
    events: count('credit_related'),
  });
  sheet.step(rules.threshold, 'Events below the collection threshold stay out', {
    threshold: formatMoney(threshold),
    events: count('below_threshold'),
  });
  if (sheet.context.institution.loss_threshold === undefined) {
    sheet.note(
      'loss_threshold_missing',
      'op_risk',
      'No loss_threshold is set, so the fit assumes that every loss, however small, is on record.',
      rules.threshold,
    );
  }
  if (!rules.otherLine.value && events.some((event) => !event.external && event.business_line === 'other')) {
    sheet.note(
      'loss_line_not_allowed',
      'other',
      'On this date every loss must be in one of the eight business lines. Those in "other" are modelled all the same.',
      rules.otherLine,
    );
  }
}

export function databaseOf(losses: readonly Loss[], rules: AdvancedRules, sheet: Worksheet): LossDatabase {
  const threshold = sheet.context.institution.loss_threshold ?? 0n;
  const all = eventsOf(losses, (loss) => loss.date, sheet).map((related) => eventOf(related, threshold));
  const history = historyOf(all.find((event) => !event.external)?.date, rules, sheet);
  const isObserved = (event: LossEvent): boolean =>
    event.external || (history !== undefined && event.date >= history.from);
  sheet.unused(
    'loss',
    all.filter((event) => !isObserved(event)),
    'they fall before loss_history_start',
  );
  const database = { history, threshold, events: all.filter(isObserved) };
  if (all.length > 0) recordSteps(database, rules, sheet);
  return database;
}

/** The institution's own events, by business line and event type. */
export function summaryOf({ events }: LossDatabase): LossDatabaseCell[] {
  const cells = groupBy(events, (event) => (event.external ? undefined : cellIdOf(event)));
  return [...cells]
    .sort(([a], [b]) => compareIds(a, b))
    .map(([, own]) => ({
      business_line: own[0]?.business_line ?? '',
      event_type: own[0]?.event_type ?? '',
      events: own.length,
      gross_loss: formatMoney(sumOf(own, (event) => event.gross)),
      recoveries: formatMoney(sumOf(own, (event) => event.recoveries)),
      largest: formatMoney(own.reduce((most, event) => greater(most, event.gross), 0n)),
      credit_related: own.filter((event) => event.status === 'credit_related').length,
      below_threshold: own.filter((event) => event.status === 'below_threshold').length,
    }));
}
