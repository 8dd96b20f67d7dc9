import type { Condition } from '@kapital/domain';
import { amount } from '../../locale/formats';
import { t } from '../../locale/language';

/** The notice that an exposure is large states its gross amount, which the limit is not held against. */
export const limitOf = ({ type, limit }: Condition): string | undefined =>
  type === 'large_exposure' ? undefined : limit;

/** An alert in one line. Its own message is English, so it stands in only where there are no figures to tell. */
export function gistOf(condition: Condition, format = amount): string {
  const { name, subject, amount: held, message } = condition;
  if (held === undefined) return message;
  const limit = limitOf(condition);
  return `${name ?? subject}: ${format(held)}${limit ? ` ${t('against', 'ob meji')} ${format(limit)}` : ''}`;
}
