import type { Alert, Delivery } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery, type Parameters } from '../../api/client';
import { usePaging } from '../../api/queries';
import { moment } from '../../locale/formats';
import { t } from '../../locale/language';
import { alertType } from '../../locale/terms';
import { Link, useAddress } from '../../navigation/address';
import { usePlace, type PageProps } from '../../navigation/place';
import { Status } from '../../widgets/badge';
import { Page, Panel, Tabs } from '../../widgets/page';
import { PagedTable } from '../../widgets/table';
import { AlertPage, AlertState } from './alert';
import { deliveryColumns, noDeliveries } from './deliveries';
import { gistOf } from './gist';

const ROWS_PER_PAGE = 25;

const FILTERS: ReadonlyMap<string, Parameters> = new Map([
  ['open', { status: 'open' }],
  ['new', { status: 'open', acknowledged: false }],
  ['resolved', { status: 'resolved' }],
]);

function AlertList({ filter }: { filter: Parameters }): ReactNode {
  const { api, page } = usePlace();
  const paging = usePaging<Alert>(withQuery(api('alerts'), filter), ROWS_PER_PAGE, 'polled');
  return (
    <PagedTable
      label={t('Alerts', 'Opozorila')}
      paging={paging}
      empty={t('No alerts here.', 'Tu ni opozoril.')}
      columns={[
        { title: t('Severity', 'Resnost'), kind: 'tight', cell: ({ severity }) => <Status of={severity} /> },
        {
          title: t('Alert', 'Opozorilo'),
          kind: 'prose',
          cell: (alert) => (
            <>
              <Link to={page('alerts', alert.id)}>{alertType(alert.type)}</Link>
              <small className="line">{gistOf(alert)}</small>
            </>
          ),
        },
        { title: t('State', 'Stanje'), kind: 'tight', cell: (alert) => <AlertState alert={alert} /> },
        { title: t('Opened', 'Odprto'), kind: 'figure', cell: (alert) => moment(alert.opened_at) },
      ]}
    />
  );
}

function DeliveryList(): ReactNode {
  const paging = usePaging<Delivery>(usePlace().api('deliveries'), ROWS_PER_PAGE, 'polled');
  return (
    <PagedTable label={t('Deliveries', 'Dostave')} paging={paging} empty={noDeliveries()} columns={deliveryColumns()} />
  );
}

export function AlertsSection({ rest: [id] }: PageProps): ReactNode {
  const { page } = usePlace();
  const { query } = useAddress();
  if (id !== undefined) return <AlertPage id={id} />;
  const show = query.get('show') ?? 'open';
  const severity = query.get('severity') ?? '';
  const to = (changes: Parameters = {}): string => withQuery(page('alerts'), { show, severity, ...changes });
  const filter = FILTERS.get(show);
  const views = [
    [t('Open', 'Odprta'), to({ show: 'open' })],
    [t('Not acknowledged', 'Nepotrjena'), to({ show: 'new' })],
    [t('Resolved', 'Razrešena'), to({ show: 'resolved' })],
    [t('Deliveries', 'Dostave'), to({ show: 'deliveries' })],
  ] as const;
  const severities = [
    [t('All', 'Vsa'), to({ severity: '' })],
    [t('Critical', 'Kritična'), to({ severity: 'critical' })],
    [t('Warnings', 'Svarila'), to({ severity: 'warning' })],
    [t('Notices', 'Obvestila'), to({ severity: 'info' })],
  ] as const;
  return (
    <Page title={t('Alerts', 'Opozorila')} actions={<Tabs label={t('View', 'Pogled')} tabs={views} current={to()} />}>
      <Panel
        title={t('Newest first', 'Najnovejša najprej')}
        aside={filter && <Tabs label={t('Severity', 'Resnost')} tabs={severities} current={to()} />}
      >
        {filter ? <AlertList filter={{ ...filter, severity }} /> : <DeliveryList />}
      </Panel>
    </Page>
  );
}
