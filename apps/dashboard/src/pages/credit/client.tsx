import type { Borrower, ClassAndWeight, ExposureEntry } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer, usePaging } from '../../api/queries';
import { className, exposureType, partyType } from '../../locale/credit-terms';
import { day, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Notices } from '../../widgets/law';
import { Panel } from '../../widgets/page';
import { Loaded } from '../../widgets/states';
import { Named, PagedTable, Table } from '../../widgets/table';
import { CreditPage, weightedColumns, WeightedFigures } from './credit-page';

const EXPOSURES_PER_PAGE = 25;

const weightText = (part: ClassAndWeight): string => `${className(part.class)} ${rate(part.weight_pct)}`;

function Exposures({ id, aside }: { id: string; aside: ReactNode }): ReactNode {
  const { api, page } = usePlace();
  const paging = usePaging<ExposureEntry>(api('counterparties', id, 'exposures'), EXPOSURES_PER_PAGE);
  const title = t('Exposures', 'Izpostavljenosti');
  return (
    <Panel title={title} aside={aside}>
      <PagedTable
        label={title}
        paging={paging}
        empty={t('This client owes nothing itself.', 'Stranka sama nima obveznosti.')}
        columns={[
          {
            title: t('Exposure', 'Izpostavljenost'),
            cell: (entry) => <Named id={entry.id} to={page('credit-risk', 'exposures', entry.id)} />,
          },
          { title: t('Type', 'Vrsta'), cell: ({ type, kind }) => exposureType(type ?? kind) },
          {
            title: t('Class and weight', 'Kategorija in utež'),
            cell: ({ weights }) => weights.map(weightText).join(', '),
          },
          { title: t('Maturity', 'Zapadlost'), kind: 'figure', cell: (entry) => day(entry.maturity_date) },
          { title: t('Exposure value', 'Vrednost izpostavljenosti'), amount: (entry) => entry.exposure_value },
          { title: 'RWA', amount: (entry) => entry.rwa },
        ]}
      />
    </Panel>
  );
}

export function ClientPage({ id, hasLimits }: { id: string; hasLimits: boolean }): ReactNode {
  const { api, page } = usePlace();
  const query = useAnswer<Borrower>(api('counterparties', id));
  const { name, type, country } = query.data ?? {};
  const byWeight = t('By class and weight', 'Po kategorijah in utežeh');
  const onward = (
    <>
      {hasLimits && (
        <Link className="button small" to={page('large-exposures', id)}>
          {t('Its group', 'Njena skupina')}
        </Link>
      )}
      <Link className="button small" to={withQuery(page('pre-deal'), { client: id })}>
        {t('Check a deal', 'Preveri posel')}
      </Link>
    </>
  );
  return (
    <CreditPage
      title={name ?? id}
      trail={[]}
      beside={
        <span className="muted">{[name && id, type && partyType(type), country].filter(Boolean).join(' · ')}</span>
      }
    >
      <Loaded query={query}>
        {(client) => (
          <>
            <WeightedFigures of={client} />
            <Exposures id={id} aside={onward} />
            {client.weights.length > 0 && (
              <Panel title={byWeight}>
                <Table
                  label={byWeight}
                  rows={client.weights}
                  columns={[
                    {
                      title: t('Class and weight', 'Kategorija in utež'),
                      cell: (part) => (
                        <Link to={page('credit-risk', 'classes', part.class, part.weight_pct)}>{weightText(part)}</Link>
                      ),
                    },
                    ...weightedColumns(client),
                  ]}
                />
              </Panel>
            )}
            {client.notices.length > 0 && (
              <Panel title={t('Notices', 'Obvestila')}>
                <Notices notices={client.notices} />
              </Panel>
            )}
          </>
        )}
      </Loaded>
    </CreditPage>
  );
}
