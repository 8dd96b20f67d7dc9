import type { Alert, Page } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { brief } from '../../locale/formats';
import { t } from '../../locale/language';
import { alertType } from '../../locale/terms';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Status } from '../../widgets/badge';
import { Panel } from '../../widgets/page';
import { Empty, Loaded } from '../../widgets/states';
import { AlertState } from '../alerts/alert';
import { gistOf } from '../alerts/gist';

const SHOWN_MAX = 5;

/** Asked for by severity, so that a flood of notices cannot push a breach off the list. */
export function OpenAlerts(): ReactNode {
  const { api, page } = usePlace();
  const pathOf = (severity: string): string => withQuery(api('alerts'), { severity, limit: SHOWN_MAX });
  const queries = [
    useAnswer<Page<Alert>>(pathOf('critical'), 'polled'),
    useAnswer<Page<Alert>>(pathOf('warning'), 'polled'),
    useAnswer<Page<Alert>>(pathOf('info'), 'polled'),
  ] as const;
  const alerts = queries.flatMap(({ data }) => data?.items ?? []).slice(0, SHOWN_MAX);
  return (
    <Panel
      title={t('Open alerts', 'Odprta opozorila')}
      aside={<Link to={page('alerts')}>{t('All alerts', 'Vsa opozorila')}</Link>}
    >
      <Loaded query={queries.find(({ data }) => !data) ?? queries[0]}>
        {() =>
          alerts.length === 0 ? (
            <Empty>{t('No alert is open.', 'Ni odprtih opozoril.')}</Empty>
          ) : (
            <ul className="feed short" aria-live="polite">
              {alerts.map((alert) => (
                <li key={alert.id}>
                  <Status of={alert.severity} />
                  <div>
                    <Link to={page('alerts', alert.id)}>{alertType(alert.type)}</Link>
                    {alert.resolves_at && (
                      <>
                        {' '}
                        <AlertState alert={alert} />
                      </>
                    )}
                    <small>{gistOf(alert, brief)}</small>
                  </div>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  );
}
