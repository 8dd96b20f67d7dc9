import type { Alert, AlertDetail, AlertEvent, Cause } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { post } from '../../api/client';
import { refreshAll, useAnswer } from '../../api/queries';
import { amount, moment } from '../../locale/formats';
import { t } from '../../locale/language';
import { alertType, recordKind } from '../../locale/terms';
import { Link } from '../../navigation/address';
import { usePlace, type Place } from '../../navigation/place';
import { Badge, Status } from '../../widgets/badge';
import { Field, Form } from '../../widgets/form';
import { Cite } from '../../widgets/law';
import { Columns, Facts, Page, Panel } from '../../widgets/page';
import { Empty, Failure, Loaded, Note } from '../../widgets/states';
import { Table } from '../../widgets/table';
import { deliveryColumns, eventName, noDeliveries } from './deliveries';

export function AlertState({ alert }: { alert: Alert }): ReactNode {
  if (alert.status === 'resolved') return <Status of="resolved" />;
  if (alert.resolves_at) return <Badge tone="good">{t('Clearing', 'Se razrešuje')}</Badge>;
  if (alert.acknowledgement)
    return <Badge tone="plain" icon="check">{`${t('Acknowledged by', 'Potrdil')} ${alert.acknowledgement.by}`}</Badge>;
  if (alert.escalation > 0)
    return (
      <Badge tone="critical" icon="bell">
        {t('Escalated', 'Eskalirano')}
      </Badge>
    );
  return (
    <Badge tone="plain" icon="bell">
      {t('Not acknowledged', 'Nepotrjeno')}
    </Badge>
  );
}

/** The page on which the figures behind an alert stand. */
function subjectPage({ page }: Place, { type, subject }: Alert): string {
  if (/^(large_exposure|trading_book)/.test(type)) return page('large-exposures', subject);
  if (type.startsWith('internal_limit')) return page('large-exposures');
  if (type.startsWith('qualifying')) return page('holdings');
  if (type.startsWith('op_risk')) return page('op-risk');
  if (type === 'capital_composition_breach') return page('own-funds');
  return type === 'data_quality' ? page('data') : page();
}

function CausedBy({ cause: { kind, id } }: { cause: Cause }): ReactNode {
  const { page } = usePlace();
  const text = `${recordKind(kind)} ${id}`;
  return kind === 'exposure' ? <Link to={page('credit-risk', 'exposures', id)}>{text}</Link> : text;
}

function Particulars({ alert }: { alert: Alert }): ReactNode {
  const place = usePlace();
  const { amount: held, limit, excess, cause, end_cause } = alert;
  return (
    <Panel title={t('What happened', 'Kaj se je zgodilo')}>
      <p lang="en">{alert.message}</p>
      {alert.duty && (
        <Note tone="info">
          <strong>{t('Duty', 'Obveznost')}:</strong> <span lang="en">{alert.duty}</span>
        </Note>
      )}
      <Facts
        of={[
          [t('Concerns', 'Zadeva'), <Link to={subjectPage(place, alert)}>{alert.name ?? alert.subject}</Link>],
          [t('Amount', 'Znesek'), held && amount(held)],
          [t('Limit', 'Omejitev'), limit && amount(limit)],
          [t('Beyond the limit by', 'Prekoračitev'), limit && excess && amount(excess)],
          [t('Legal basis', 'Pravna podlaga'), alert.act && <Cite of={alert} />],
          [t('Opened by', 'Povzročil zapis'), cause && <CausedBy cause={cause} />],
          [t('Ended by', 'Odpravil zapis'), end_cause && <CausedBy cause={end_cause} />],
          [t('Escalates', 'Eskalacija'), alert.escalates_at && moment(alert.escalates_at)],
          [t('Resolves', 'Razrešitev'), alert.resolves_at && moment(alert.resolves_at)],
        ]}
      />
    </Panel>
  );
}

function Acknowledging({ alert: { id, acknowledgement, status } }: { alert: Alert }): ReactNode {
  const { api, mayDecide } = usePlace();
  const acknowledge = useMutation({
    mutationFn: (comment: string) => post(api('alerts', id, 'acknowledge'), comment ? { comment } : {}),
    onSuccess: refreshAll,
  });
  const mayNow = mayDecide && status === 'open';
  return (
    <Panel title={t('Acknowledgement', 'Potrditev')}>
      {acknowledgement && (
        <Note tone="good">
          <strong>{acknowledgement.by}</strong>, {moment(acknowledgement.at)}
          <p>{acknowledgement.comment}</p>
        </Note>
      )}
      {mayNow && (
        <Form onSubmit={(field, form) => acknowledge.mutate(field('comment'), { onSuccess: () => form.reset() })}>
          <Field label={t('Comment', 'Komentar')} hint={t('It is kept with your name.', 'Shrani se z vašim imenom.')}>
            <textarea name="comment" rows={3} maxLength={2000} required={acknowledgement !== null} />
          </Field>
          <button className={acknowledgement ? undefined : 'primary'} disabled={acknowledge.isPending}>
            {acknowledgement ? t('Add a comment', 'Dodaj komentar') : t('Acknowledge', 'Potrdi')}
          </button>
        </Form>
      )}
      {!mayNow && !acknowledgement && (
        <Empty>
          {status === 'open'
            ? t('Only a risk officer can acknowledge it.', 'Potrdi ga lahko le upravljavec tveganj.')
            : t('It resolved without being acknowledged.', 'Razrešilo se je brez potrditve.')}
        </Empty>
      )}
      {acknowledge.error && <Failure error={acknowledge.error} />}
    </Panel>
  );
}

function remarkOf({ event, alert: { acknowledgement } }: AlertEvent): string | undefined {
  if (event !== 'acknowledged') return undefined;
  return [acknowledgement?.by, acknowledgement?.comment].filter(Boolean).join(': ');
}

export function AlertPage({ id }: { id: string }): ReactNode {
  const { api, page } = usePlace();
  const query = useAnswer<AlertDetail>(api('alerts', id), 'polled');
  const { data } = query;
  const [history, deliveries] = [t('History', 'Zgodovina'), t('Deliveries', 'Dostave')];
  return (
    <Page
      title={data ? alertType(data.type) : t('Alert', 'Opozorilo')}
      trail={[[t('Alerts', 'Opozorila'), page('alerts')]]}
      beside={data && [<Status key="severity" of={data.severity} />, <AlertState key="state" alert={data} />]}
    >
      <Loaded query={query}>
        {(alert) => (
          <>
            <Columns lead="wide">
              <Particulars alert={alert} />
              <Acknowledging alert={alert} />
            </Columns>
            <Panel title={history}>
              <Table
                label={history}
                rows={alert.history}
                columns={[
                  { title: t('When', 'Kdaj'), kind: 'tight', cell: ({ at }) => moment(at) },
                  { title: t('Event', 'Dogodek'), kind: 'tight', cell: ({ event }) => eventName(event) },
                  { title: t('Remark', 'Opomba'), cell: remarkOf },
                  { title: t('Amount', 'Znesek'), amount: (event) => event.alert.amount },
                ]}
              />
            </Panel>
            <Panel title={deliveries}>
              <Table label={deliveries} rows={alert.deliveries} empty={noDeliveries()} columns={deliveryColumns()} />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}
