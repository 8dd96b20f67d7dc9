import type { Borrower, HistoryEntry } from '@kapital/contracts';
import { ACTS, type ExposureDetail, type PartDetail } from '@kapital/domain';
import type { ReactNode } from 'react';
import { useAnswer, usePaging } from '../../api/queries';
import { className } from '../../locale/credit-terms';
import { amount, moment, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Steps } from '../../widgets/law';
import { Facts, Panel } from '../../widgets/page';
import { Loaded } from '../../widgets/states';
import { PagedTable } from '../../widgets/table';
import { CreditPage, WeightedFigures } from './credit-page';

const VERSIONS_PER_PAGE = 10;

function Part({ part, number }: { part: PartDetail; number: number }): ReactNode {
  const { page } = usePlace();
  const peers = page('credit-risk', 'classes', part.class, part.weight_pct);
  return (
    <Panel
      title={`${t('Part', 'Del')} ${number}: ${className(part.class)}, ${rate(part.weight_pct)}`}
      aside={<Link to={peers}>{t('Others at this weight', 'Druge s to utežjo')}</Link>}
    >
      <div className="columns narrow explained">
        <Facts
          of={[
            [t('Amount', 'Znesek'), amount(part.amount)],
            [t('× conversion factor', '× konverzijski faktor'), rate(part.ccf_pct)],
            [t('Exposure value', 'Vrednost izpostavljenosti'), amount(part.exposure_value)],
            [t('× risk weight', '× utež tveganja'), rate(part.weight_pct)],
            ['RWA', <strong>{amount(part.rwa)}</strong>],
          ]}
        />
        <Steps basis={part.basis} />
      </div>
    </Panel>
  );
}

function RecordHistory({ detail }: { detail: ExposureDetail }): ReactNode {
  const { api } = usePlace();
  const paging = usePaging<HistoryEntry>(api('records', detail.kind, detail.id, 'history'), VERSIONS_PER_PAGE);
  const title = t('The record as it was sent', 'Zapis, kot je bil poslan');
  const fieldsOf = ({ fields }: HistoryEntry): ReactNode =>
    fields ? (
      <div className="inputs">
        {Object.entries(fields).map(([name, value]) => (
          <span key={name}>
            {name} <b>{String(value)}</b>
          </span>
        ))}
      </div>
    ) : (
      t('Deleted', 'Izbrisano')
    );
  return (
    <Panel title={title}>
      <PagedTable
        label={title}
        paging={paging}
        columns={[
          { title: t('Received', 'Prejeto'), kind: 'tight', cell: (entry) => moment(entry.logged_at) },
          { title: t('From', 'Od'), kind: 'tight', cell: (entry) => entry.actor },
          { title: t('Fields', 'Polja'), kind: 'prose', cell: fieldsOf },
        ]}
      />
    </Panel>
  );
}

export function ExposurePage({ id }: { id: string }): ReactNode {
  const { api, page } = usePlace();
  const query = useAnswer<ExposureDetail>(api('exposures', id));
  const clientId = query.data?.counterparty_id;
  const client = useAnswer<Borrower>(clientId && api('counterparties', clientId), 'fixed');
  return (
    <CreditPage
      title={id}
      trail={clientId ? [[client.data?.name ?? clientId, page('credit-risk', 'clients', clientId)]] : []}
    >
      <Loaded query={query}>
        {(detail) => (
          <>
            <WeightedFigures of={detail} />
            {detail.parts.map((part, at) => (
              <Part key={at} part={part} number={at + 1} />
            ))}
            <RecordHistory detail={detail} />
            {[...new Set(detail.parts.flatMap(({ basis }) => basis.map(({ act }) => act)))].map((act) => (
              <small key={act}>
                <b>{act}</b>: {ACTS[act]}
              </small>
            ))}
          </>
        )}
      </Loaded>
    </CreditPage>
  );
}
