import type { BorrowerEntry, SearchHit } from '@kapital/contracts';
import type { ClassTotal, CreditRiskSection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { usePaging } from '../../api/queries';
import { Bars } from '../../charts/bars';
import { share } from '../../locale/arithmetic';
import { className } from '../../locale/credit-terms';
import { percent, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { recordKind } from '../../locale/terms';
import { Link, navigate, useAddress } from '../../navigation/address';
import { usePlace, type PageProps } from '../../navigation/place';
import { BasisPanel, NoSection } from '../../widgets/law';
import { AmountFigure, Panel } from '../../widgets/page';
import { Empty, NotFound } from '../../widgets/states';
import { Named, PagedTable, Table } from '../../widgets/table';
import { ClientPage } from './client';
import { CreditPage, pageOfEntry, weightedColumns, WeightedFigures } from './credit-page';
import { ExposurePage } from './exposure';
import { hitType } from './finder';

const ROWS_PER_PAGE = 25;
/** Loan splitting and fund look-through can give hundreds of weights, which only the table can show. */
const WEIGHTS_DRAWN_MAX = 24;

function Classes({ section }: { section: CreditRiskSection }): ReactNode {
  const { page } = usePlace();
  const title = t('Exposure classes', 'Kategorije izpostavljenosti');
  return (
    <CreditPage title={t('Credit risk', 'Kreditno tveganje')}>
      <WeightedFigures of={section}>
        <AmountFigure label={t('Requirement', 'Kapitalska zahteva')} value={section.requirement} />
      </WeightedFigures>
      <Panel title={title}>
        <Table
          label={title}
          rows={section.classes}
          columns={[
            {
              title: t('Class', 'Kategorija'),
              cell: ({ id }) => <Link to={page('credit-risk', 'classes', id)}>{className(id)}</Link>,
              foot: t('Total', 'Skupaj'),
            },
            {
              title: t('Average weight', 'Povprečna utež'),
              kind: 'figure',
              cell: (row) => percent(share(row.rwa, row.exposure_value)),
            },
            ...weightedColumns(section, true),
          ]}
        />
      </Panel>
      <BasisPanel basis={section.basis} />
    </CreditPage>
  );
}

function Weights({ of: whole }: { of: ClassTotal }): ReactNode {
  const { page } = usePlace();
  const title = t('Exposure value by risk weight', 'Vrednost izpostavljenosti po utežeh');
  const to = (weight = ''): string => page('credit-risk', 'classes', whole.id, weight);
  return (
    <CreditPage title={className(whole.id)} trail={[]}>
      <WeightedFigures of={whole} />
      <Panel title={title}>
        {whole.weights.length <= WEIGHTS_DRAWN_MAX && (
          <Bars
            upright
            label={title}
            bars={whole.weights.map((each) => ({ name: rate(each.weight_pct), value: each.exposure_value }))}
            onPick={(at) => navigate(to(whole.weights[at]?.weight_pct))}
          />
        )}
        <Table
          label={title}
          rows={whole.weights}
          columns={[
            {
              title: t('Risk weight', 'Utež tveganja'),
              cell: ({ weight_pct }) => <Link to={to(weight_pct)}>{rate(weight_pct)}</Link>,
              foot: t('Total', 'Skupaj'),
            },
            ...weightedColumns(whole, true),
          ]}
        />
      </Panel>
    </CreditPage>
  );
}

function Borrowers({ classId, weight }: { classId: string; weight: ClassTotal['weights'][number] }): ReactNode {
  const place = usePlace();
  const list = withQuery(place.api('counterparties'), { class: classId, weight_pct: weight.weight_pct });
  const paging = usePaging<BorrowerEntry>(list, ROWS_PER_PAGE);
  const title = t('Borrowers, largest first', 'Dolžniki po velikosti');
  return (
    <CreditPage
      title={`${t('Risk weight', 'Utež tveganja')} ${rate(weight.weight_pct)}`}
      trail={[[className(classId), place.page('credit-risk', 'classes', classId)]]}
    >
      <WeightedFigures of={weight} />
      <Panel title={title}>
        <PagedTable
          label={title}
          paging={paging}
          columns={[
            { title: t('Borrower', 'Dolžnik'), cell: (entry) => <Named {...entry} to={pageOfEntry(place, entry)} /> },
            ...weightedColumns(weight),
          ]}
        />
      </Panel>
    </CreditPage>
  );
}

function SearchResults({ q }: { q: string }): ReactNode {
  const place = usePlace();
  const paging = usePaging<SearchHit>(withQuery(place.api('search'), { q }), ROWS_PER_PAGE, 'fixed');
  const title = `${t('Results for', 'Zadetki za')} “${q}”`;
  return (
    <CreditPage title={t('Search', 'Iskanje')} trail={[]}>
      <Panel title={title}>
        <PagedTable
          label={title}
          paging={paging}
          empty={t('Nothing found.', 'Ni zadetkov.')}
          columns={[
            { title: t('Name', 'Naziv'), cell: (hit) => <Named {...hit} to={pageOfEntry(place, hit)} /> },
            { title: t('Kind', 'Zapis'), cell: ({ kind }) => recordKind(kind) },
            { title: t('Type', 'Vrsta'), cell: hitType },
            {
              title: t('Borrower', 'Dolžnik'),
              cell: ({ counterparty_id: id }) => id && <Named id={id} to={place.page('credit-risk', 'clients', id)} />,
            },
          ]}
        />
      </Panel>
    </CreditPage>
  );
}

export function CreditSection({ summary, rest: [level, id, weightPct] }: PageProps): ReactNode {
  const q = useAddress().query.get('q');
  const section = summary.credit_risk;
  if (level === 'clients' && id) return <ClientPage id={id} hasLimits={summary.large_exposures !== null} />;
  if (level === 'exposures' && id) return <ExposurePage id={id} />;
  if (level === 'search' && q) return <SearchResults q={q} />;
  if (!section)
    return (
      <NoSection
        title={t('Credit risk', 'Kreditno tveganje')}
        summary={summary}
        about={/^no_(credit_rules|exposures)/}
      />
    );
  if (level === undefined) return <Classes section={section} />;
  if (level !== 'classes' || !id) return <NotFound />;
  const whole = section.classes.find((each) => each.id === id);
  const weight = whole?.weights.find((each) => each.weight_pct === weightPct);
  if (whole && weightPct === undefined) return <Weights of={whole} />;
  if (weight) return <Borrowers classId={id} weight={weight} />;
  return (
    <CreditPage title={className(id)} trail={[]}>
      <Empty>
        {t(
          'The book holds nothing of this class and weight now.',
          'V tej kategoriji in uteži zdaj ni izpostavljenosti.',
        )}
      </Empty>
    </CreditPage>
  );
}
