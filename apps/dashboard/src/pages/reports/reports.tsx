import type { DeadlineCalendar } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/queries';
import { day } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace, type PageProps } from '../../navigation/place';
import { Badge } from '../../widgets/badge';
import { Cite } from '../../widgets/law';
import { Page, Panel, Tabs } from '../../widgets/page';
import { Loaded, Note, NotFound } from '../../widgets/states';
import { Table } from '../../widgets/table';
import { Closing } from './closing';
import { Compare } from './compare';
import { Forms } from './forms';

/** A note that every deadline has is said once, above them. */
function sharedNoteOf(items: DeadlineCalendar['items']): string | undefined {
  const [note, other] = new Set(items.map((each) => each.note ?? ''));
  return other === undefined ? note || undefined : undefined;
}

function Deadlines(): ReactNode {
  const query = useAnswer<DeadlineCalendar>(usePlace().api('deadlines'), 'fixed');
  const title = t('Due within a year of the reporting date', 'Roki v letu po datumu poročanja');
  return (
    <Panel title={title}>
      <Loaded query={query}>
        {({ items, notices }) => (
          <>
            {[...notices.map(({ message }) => message), sharedNoteOf(items) ?? []].flat().map((message) => (
              <Note key={message} tone="info">
                <span lang="en">{message}</span>
              </Note>
            ))}
            <Table
              label={title}
              rows={items}
              empty={t('No deadline is known.', 'Ni znanih rokov.')}
              columns={[
                { title: t('Due', 'Rok'), kind: 'tight', cell: ({ due }) => <strong>{day(due)}</strong> },
                {
                  title: t('Form', 'Obrazec'),
                  kind: 'prose',
                  cell: (deadline) => (
                    <span lang="en">
                      {deadline.form} <small>{deadline.title}</small>
                      {!sharedNoteOf(items) && <small className="line">{deadline.note}</small>}
                    </span>
                  ),
                },
                {
                  title: t('Scope', 'Raven'),
                  kind: 'tight',
                  cell: ({ scope }) => (scope === 'solo' ? t('Solo', 'Posamična') : t('Consolidated', 'Konsolidirana')),
                },
                {
                  title: t('As at', 'Na dan'),
                  kind: 'tight',
                  cell: ({ period_end, closed }) => (
                    <>
                      {day(period_end)} {closed && <Badge tone="good">{t('Closed', 'Zaključeno')}</Badge>}
                    </>
                  ),
                },
                {
                  title: t('Legal basis', 'Pravna podlaga'),
                  kind: 'tight',
                  cell: (deadline) => <Cite of={deadline} />,
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function ReportsSection({ summary, rest }: PageProps): ReactNode {
  const { page } = usePlace();
  const views = [
    [t('Closed dates', 'Zaključki'), page('reports'), <Closing summary={summary} />],
    [t('Compare', 'Primerjava'), page('reports', 'compare'), <Compare />],
    [t('Forms', 'Obrazci'), page('reports', 'forms'), <Forms />],
    [t('Deadlines', 'Roki'), page('reports', 'deadlines'), <Deadlines />],
  ] as const;
  const current = page('reports', ...rest);
  const view = views.find(([, to]) => to === current);
  if (!view) return <NotFound />;
  return (
    <Page
      title={t('Reports', 'Poročila')}
      actions={<Tabs label={t('View', 'Pogled')} current={current} tabs={views.map(([title, to]) => [title, to])} />}
    >
      {view[2]}
    </Page>
  );
}
