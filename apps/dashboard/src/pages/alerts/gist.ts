import type { Condition } from '@kapital/domain';
import { amount } from '../../locale/formats';
import { t } from '../../locale/language';

/** An alert in one line. Its own message is English, so it stands in only where there are no figures to tell. */
export function gistOf({ name, subject, amount: held, limit, message }: Condition): string {
  if (held === undefined) return message;
  const figures = limit === undefined ? amount(held) : `${amount(held)} ${t('against', 'glede na')} ${amount(limit)}`;
  return `${name ?? subject}: ${figures}`;
}
