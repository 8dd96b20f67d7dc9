import type { Delivery } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { post } from '../../api/client';
import { refreshAll } from '../../api/queries';
import { count, moment } from '../../locale/formats';
import { t } from '../../locale/language';
import { alertType, glossary } from '../../locale/terms';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Status } from '../../widgets/badge';
import { Failure } from '../../widgets/states';
import type { Column } from '../../widgets/table';

export const eventName = glossary({
  opened: ['Opened', 'Odprto'],
  worsened: ['Worsened', 'Poslabšano'],
  acknowledged: ['Acknowledged', 'Potrjeno'],
  escalated: ['Escalated', 'Eskalirano'],
  resolved: ['Resolved', 'Razrešeno'],
  test: ['Test', 'Preizkus'],
});

const channelName = glossary({ email: ['E-mail', 'E-pošta'] });

function Outcome({ delivery }: { delivery: Delivery }): ReactNode {
  const { api, mayDecide } = usePlace();
  const { id, status, last_error, delivered_at, next_attempt_at } = delivery;
  const resend = useMutation({ mutationFn: () => post(api('deliveries', id, 'resend')), onSuccess: refreshAll });
  if (status === 'delivered') return moment(delivered_at);
  return (
    <>
      <span lang="en">{last_error}</span>{' '}
      {next_attempt_at && (
        <small className="line">{`${t('Next attempt', 'Naslednji poskus')} ${moment(next_attempt_at)}`}</small>
      )}
      {status === 'failed' && mayDecide && (
        <button className="small" disabled={resend.isPending} onClick={() => resend.mutate()}>
          {t('Send again', 'Pošlji znova')}
        </button>
      )}
      {resend.error && <Failure error={resend.error} />}
    </>
  );
}

function Event({ delivery: { event, alert_id, alert_type, alert_name } }: { delivery: Delivery }): ReactNode {
  const { page } = usePlace();
  if (!alert_id) return eventName(event);
  return (
    <>
      <Link to={page('alerts', alert_id)}>{eventName(event)}</Link>
      <small className="line">{`${alertType(alert_type)}: ${alert_name}`}</small>
    </>
  );
}

export const noDeliveries = (): string =>
  t('Nothing was sent: no desk subscribes to this.', 'Nič ni bilo poslano: na to ni naročnikov.');

export function deliveryColumns(): Column<Delivery>[] {
  return [
    { title: t('Status', 'Stanje'), kind: 'tight', cell: ({ status }) => <Status of={status} /> },
    {
      title: t('Desk', 'Prejemnik'),
      cell: ({ subscription_name, channel }) => (
        <>
          {subscription_name} <small>{channelName(channel)}</small>
        </>
      ),
    },
    { title: t('Event', 'Dogodek'), cell: (delivery) => <Event delivery={delivery} /> },
    { title: t('Attempts', 'Poskusi'), kind: 'figure', cell: ({ attempts }) => count(attempts) },
    {
      title: t('Outcome', 'Izid'),
      kind: 'prose',
      cell: (delivery) => <Outcome key={delivery.id} delivery={delivery} />,
    },
  ];
}
