import type { RankedGroup } from '@kapital/contracts';
import type { LargeExposuresSection, ListedGroup } from '@kapital/domain';
import type { ReactNode } from 'react';
import { usePaging } from '../../api/queries';
import { signOf } from '../../locale/arithmetic';
import { count, percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace, type PageProps } from '../../navigation/place';
import { Status } from '../../widgets/badge';
import { BasisPanel, NoSection } from '../../widgets/law';
import { AmountFigure, Figure, Figures, Page, Panel } from '../../widgets/page';
import { Named, PagedTable, Table } from '../../widgets/table';
import { Finder } from '../credit/finder';
import { navigate } from '../../navigation/address';
import { GroupPage } from './group';
import { limitColumns } from './limit-uses';
import { RankingChart } from './ranking-chart';

const GROUPS_PER_PAGE = 15;

function Ranking({ section }: { section: LargeExposuresSection }): ReactNode {
  const { api, page } = usePlace();
  const paging = usePaging<RankedGroup>(api('groups'), GROUPS_PER_PAGE);
  const groups = paging.query.data?.items ?? [];
  const title = t('Groups by gross exposure', 'Skupine po bruto izpostavljenosti');
  return (
    <Panel title={title} aside={t('Net / gross, as shares of capital', 'Neto / bruto, v deležih kapitala')}>
      {groups.length > 0 && signOf(section.capital) > 0 && <RankingChart groups={groups} section={section} />}
      <PagedTable
        label={title}
        paging={paging}
        empty={t('No client owes anything.', 'Nobena stranka nima obveznosti.')}
        columns={[
          {
            title: t('Group', 'Skupina'),
            kind: 'prose',
            cell: (group) => <Named {...group} to={page('large-exposures', group.id)} />,
          },
          { title: t('Status', 'Stanje'), kind: 'tight', cell: ({ status }) => <Status of={status} /> },
          { title: t('Members', 'Člani'), kind: 'figure', cell: (group) => count(group.member_count) },
          { title: t('Gross', 'Bruto'), amount: (group) => group.gross },
          { title: t('Net', 'Neto'), amount: (group) => group.net },
          { title: t('Limit', 'Omejitev'), amount: (group) => group.limit },
          {
            title: t('Headroom', 'Razpoložljivo'),
            amount: (group) => (group.status === 'breach' ? `-${group.excess}` : group.headroom),
          },
        ]}
      />
    </Panel>
  );
}

function Listed({ title, groups }: { title: string; groups: readonly ListedGroup[] | null }): ReactNode {
  const { page } = usePlace();
  if (!groups?.length) return null;
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={groups}
        columns={[
          {
            title: t('Group', 'Skupina'),
            cell: (group) => <Named {...group} to={page('large-exposures', group.id)} />,
          },
          { title: t('Gross', 'Bruto'), amount: (group) => group.gross },
          { title: t('Of capital', 'Delež kapitala'), kind: 'figure', cell: (group) => percent(group.gross_pct) },
        ]}
      />
    </Panel>
  );
}

export function LimitsSection({ summary, rest: [groupId] }: PageProps): ReactNode {
  const { page } = usePlace();
  const section = summary.large_exposures;
  const title = t('Large exposures', 'Velike izpostavljenosti');
  if (!section) return <NoSection title={title} summary={summary} about={/^no_large_exposure/} />;
  if (groupId !== undefined) return <GroupPage id={groupId} />;
  const breaches = section.groups.filter(({ status }) => status === 'breach').length;
  const internal = t('Internal limits', 'Interni limiti');
  const finder = (
    <Finder
      kind="counterparty"
      label={t("Find a client's group", 'Poišči skupino stranke')}
      onPick={({ id }) => navigate(page('large-exposures', id))}
    />
  );
  return (
    <Page title={title} actions={finder}>
      <Figures>
        <AmountFigure label={t('Capital for the limits', 'Kapital za omejitve')} value={section.capital} />
        <AmountFigure label={t('Large from', 'Velika od')} value={section.threshold} />
        <AmountFigure label={t('Limit', 'Omejitev')} value={section.limit} />
        <AmountFigure
          label={t('Limit on an institution', 'Omejitev za institucijo')}
          value={section.institution_limit}
        />
        <Figure
          label={t('Large exposures', 'Velike izpostavljenosti')}
          value={count(section.groups.length)}
          note={`${t('In breach', 'V kršitvi')}: ${count(breaches)}`}
        />
      </Figures>
      <Ranking section={section} />
      {section.internal_limits.length > 0 && (
        <Panel title={internal}>
          <Table
            label={internal}
            rows={section.internal_limits}
            columns={[
              { title: t('On', 'Za'), cell: ({ limit_id, name }) => <Named id={limit_id} name={name} /> },
              { title: t('Status', 'Stanje'), kind: 'tight', cell: ({ status }) => <Status of={status} /> },
              ...limitColumns(),
            ]}
          />
        </Panel>
      )}
      <Listed
        title={t('Groups whose connections must be examined', 'Skupine, katerih povezave je treba preučiti')}
        groups={section.to_examine}
      />
      <Listed
        title={t('Also reported, for their amount', 'Poročane tudi zaradi zneska')}
        groups={section.also_reported}
      />
      <BasisPanel basis={section.basis} />
    </Page>
  );
}
