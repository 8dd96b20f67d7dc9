import type { ListedPeriod, Period, Summary } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { post, withQuery } from '../../api/client';
import { refreshAll, usePaging } from '../../api/queries';
import { day, moment, percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Badge } from '../../widgets/badge';
import { Field, Form } from '../../widgets/form';
import { Panel } from '../../widgets/page';
import { Failure, Note } from '../../widgets/states';
import { PagedTable } from '../../widgets/table';
import { periodName, usePeriods } from './sources';

const PERIODS_PER_PAGE = 20;

function CloseDate({ summary: { reporting_date, complete } }: { summary: Summary }): ReactNode {
  const { api, mayDecide } = usePlace();
  const periods = usePeriods().data?.items;
  const close = useMutation({
    mutationFn: (reason: string) => post<Period>(api('periods'), { reporting_date, reason: reason || undefined }),
    onSuccess: refreshAll,
  });
  const date = day(reporting_date);
  if (!periods) return null;
  if (periods.some((period) => period.reporting_date === reporting_date))
    return <Note tone="good">{t(`${date} is closed.`, `Datum ${date} je zaključen.`)}</Note>;
  if (!mayDecide)
    return (
      <Note tone="info">
        {t(
          `${date} is open. Only a risk officer can close it.`,
          `Datum ${date} je odprt. Zaključi ga lahko le upravljavec tveganj.`,
        )}
      </Note>
    );
  return (
    <Panel title={`${t('Close', 'Zaključek')} ${date}`}>
      {!complete && (
        <Note tone="warning">
          {t('The data has gaps, which would be frozen with it.', 'Podatki imajo vrzeli, ki bi ostale v zaključku.')}
        </Note>
      )}
      <Form onSubmit={(field) => close.mutate(field('reason'))}>
        <Field label={t('Note (optional)', 'Opomba (neobvezno)')}>
          <input name="reason" maxLength={2000} />
        </Field>
        <div className="row spread">
          <label className="check">
            <input type="checkbox" required />
            {t(
              'A closed date never changes; it can only be restated.',
              'Zaključen datum se ne spreminja; mogoč je le popravek ob njem.',
            )}
          </label>
          <button className="primary" disabled={close.isPending}>
            {close.isPending ? t('Closing…', 'Zaključevanje …') : t('Close the date', 'Zaključi datum')}
          </button>
        </div>
      </Form>
      {close.error && <Failure error={close.error} />}
    </Panel>
  );
}

export function Closing({ summary }: { summary: Summary }): ReactNode {
  const { api, page } = usePlace();
  const paging = usePaging<ListedPeriod>(api('periods'), PERIODS_PER_PAGE, 'fixed');
  const title = t('Closed dates', 'Zaključeni datumi');
  return (
    <>
      <CloseDate summary={summary} />
      <Panel title={title}>
        <PagedTable
          label={title}
          paging={paging}
          empty={t('No date has been closed yet.', 'Noben datum še ni zaključen.')}
          columns={[
            {
              title: t('Date', 'Datum'),
              kind: 'tight',
              cell: (period) => (
                <>
                  <strong>{periodName(period)}</strong>{' '}
                  {!period.latest && <Badge tone="plain">{t('Restated', 'Popravljeno')}</Badge>}{' '}
                  {!period.complete && <Badge tone="warning">{t('Incomplete', 'Nepopolno')}</Badge>}
                </>
              ),
            },
            {
              title: t('Closed', 'Zaključeno'),
              kind: 'prose',
              cell: ({ closed_at, closed_by, reason }) => (
                <>
                  {moment(closed_at)}, {closed_by}
                  <small className="line">{reason}</small>
                </>
              ),
            },
            { title: t('Own funds', 'Kapital'), amount: (period) => period.own_funds },
            { title: t('Total RWA', 'Skupni RWA'), amount: (period) => period.total_rwa },
            { title: t('Ratio', 'Količnik'), kind: 'figure', cell: (period) => percent(period.ratio_pct) },
            {
              title: t('Open', 'Odpri'),
              kind: 'tight',
              cell: ({ id }) => (
                <>
                  <Link to={withQuery(page('reports', 'forms'), { of: id })}>{t('Forms', 'Obrazci')}</Link>
                  {' · '}
                  <Link to={withQuery(page('reports', 'compare'), { from: id })}>{t('Compare', 'Primerjaj')}</Link>
                </>
              ),
            },
          ]}
        />
      </Panel>
    </>
  );
}
