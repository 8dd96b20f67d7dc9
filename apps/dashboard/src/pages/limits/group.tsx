import type { GroupLink, GroupMember } from '@kapital/contracts';
import type { GroupVerdict } from '@kapital/domain';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer, usePaging } from '../../api/queries';
import { Waterfall, type Fall } from '../../charts/waterfall';
import { partyType, stepName } from '../../locale/credit-terms';
import { amount, brief, change, count, percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { Link } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Status } from '../../widgets/badge';
import { BasisPanel, Cite } from '../../widgets/law';
import { AmountFigure, Columns, Figure, Figures, Page, Panel } from '../../widgets/page';
import { Loaded } from '../../widgets/states';
import { Named, PagedTable, Table } from '../../widgets/table';
import { GroupGraph, linkText } from './group-graph';
import { LimitUses } from './limit-uses';

const ROWS_PER_PAGE = 30;

function GrossToNet({ group }: { group: GroupVerdict }): ReactNode {
  const title = t('From gross to net', 'Od bruto do neto');
  const stepsTo = (to: string): (Fall & { source: ReactNode })[] =>
    group.steps
      .filter((step) => step.to === to)
      .map((step) => ({ name: stepName(step.id, step.step), amount: step.amount, source: <Cite of={step} /> }));
  const falls = [
    ...stepsTo('gross'),
    { name: t('Gross', 'Bruto'), amount: group.gross, isTotal: true, source: null },
    ...stepsTo('net'),
    { name: t('Net', 'Neto'), amount: group.net, isTotal: true, source: null },
  ];
  return (
    <Panel title={title}>
      <Waterfall label={title} falls={falls} />
      <Table
        label={title}
        rows={falls}
        rowClass={({ isTotal }) => (isTotal ? 'sum' : undefined)}
        columns={[
          {
            title: t('Step', 'Korak'),
            cell: ({ name, source }) => (
              <>
                {name} {source}
              </>
            ),
          },
          {
            title: t('Amount', 'Znesek'),
            kind: 'figure',
            cell: (fall) => (fall.isTotal ? amount : change)(fall.amount),
          },
        ]}
      />
    </Panel>
  );
}

function Parties({ id }: { id: string }): ReactNode {
  const { api, page } = usePlace();
  const members = usePaging<GroupMember>(api('groups', id, 'members'), ROWS_PER_PAGE);
  const links = usePaging<GroupLink>(api('groups', id, 'links'), ROWS_PER_PAGE);
  const client = (party: string, name: string | null): ReactNode => (
    <Named id={party} name={name} to={page('credit-risk', 'clients', party)} />
  );
  return (
    <>
      <Panel title={t('Members', 'Člani')}>
        <PagedTable
          label={t('Members', 'Člani')}
          paging={members}
          columns={[
            { title: t('Client', 'Stranka'), cell: (member) => client(member.id, member.name) },
            { title: t('Type', 'Vrsta'), cell: ({ type }) => partyType(type) },
            { title: t('Gross', 'Bruto'), amount: (member) => member.gross },
            { title: t('Net', 'Neto'), amount: (member) => member.net },
          ]}
        />
      </Panel>
      <Panel title={t('Links', 'Povezave')}>
        <PagedTable
          label={t('Links', 'Povezave')}
          paging={links}
          empty={t('This client stands alone.', 'Stranka ni povezana z drugimi.')}
          columns={[
            { title: t('From', 'Od'), cell: (link) => client(link.from_id, link.from_name) },
            { title: t('Tie', 'Vez'), cell: linkText },
            { title: t('To', 'Do'), cell: (link) => client(link.to_id, link.to_name) },
          ]}
        />
      </Panel>
    </>
  );
}

function GroupFigures({ group }: { group: GroupVerdict }): ReactNode {
  const withShare = (value: string, pct: string | null): ReactNode => (
    <>
      {amount(value)}
      <br />
      {percent(pct)} {t('of capital', 'kapitala')}
    </>
  );
  return (
    <Figures>
      <Figure label={t('Gross', 'Bruto')} value={brief(group.gross)} note={withShare(group.gross, group.gross_pct)} />
      <Figure label={t('Net', 'Neto')} value={brief(group.net)} note={withShare(group.net, group.net_pct)} />
      <AmountFigure label={t('Limit', 'Omejitev')} value={group.limit} />
      {group.status === 'breach' ? (
        <AmountFigure label={t('Above the limit', 'Nad omejitvijo')} value={group.excess} />
      ) : (
        <AmountFigure label={t('Headroom', 'Razpoložljivo')} value={group.headroom} />
      )}
      {group.trading_excess && (
        <AmountFigure
          label={t('Requirement for the trading excess', 'Zahteva za preseganje v trgovalni knjigi')}
          value={group.trading_excess.requirement}
        />
      )}
    </Figures>
  );
}

export function GroupPage({ id }: { id: string }): ReactNode {
  const { api, page } = usePlace();
  const query = useAnswer<GroupVerdict>(api('groups', id));
  return (
    <Page
      title={query.data?.name ?? id}
      trail={[[t('Large exposures', 'Velike izpostavljenosti'), page('large-exposures')]]}
      beside={query.data && <Status of={query.data.status} />}
      actions={
        <Link className="button" to={withQuery(page('pre-deal'), { client: id })}>
          {t('Check a deal', 'Preveri posel')}
        </Link>
      }
    >
      <Loaded query={query}>
        {(group) => (
          <>
            <GroupFigures group={group} />
            <Columns>
              <Panel
                title={t('The group', 'Skupina')}
                aside={`${t('Members', 'Člani')}: ${count(group.members.length)}`}
              >
                <GroupGraph id={id} />
              </Panel>
              <GrossToNet group={group} />
            </Columns>
            <Panel title={t('Limits', 'Omejitve')}>
              <LimitUses limits={group.limits} />
            </Panel>
            <Parties id={id} />
            <BasisPanel basis={[...group.basis, ...(group.trading_excess?.basis ?? [])]} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
