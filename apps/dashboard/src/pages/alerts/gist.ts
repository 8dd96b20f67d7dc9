import type { Condition } from '@kapital/domain';
import { amount } from '../../locale/formats';
import { t } from '../../locale/language';

/** An alert in one line. Its own message is English, so it stands in only where there are no figures to tell. */
export function gistOf(condition: Condition, format = amount): string {
  const { name, subject, amount: held, limit, message } = condition;
  if (held === undefined) return message;
  return `${name ?? subject}: ${format(held)}${limit ? ` ${t('against', 'ob meji')} ${format(limit)}` : ''}`;
}
