import type { RejectedEntry, Summary } from '@kapital/contracts';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { post, withQuery } from '../../api/client';
import { refreshAll, usePaging } from '../../api/queries';
import { moment } from '../../locale/formats';
import { t } from '../../locale/language';
import { recordKind } from '../../locale/terms';
import { usePlace, type PageProps } from '../../navigation/place';
import { Notices } from '../../widgets/law';
import { Page, Panel } from '../../widgets/page';
import { Failure, Note } from '../../widgets/states';
import { PagedTable } from '../../widgets/table';
import { UploadPanel } from './upload';

const ROWS_PER_PAGE = 25;

function Rejected(): ReactNode {
  const { id } = usePlace();
  const paging = usePaging<RejectedEntry>(withQuery('/v1/rejected', { institution: id }), ROWS_PER_PAGE, 'polled');
  const title = t('Records rejected from the stream', 'Zavrnjeni zapisi iz toka');
  return (
    <Panel title={title}>
      <PagedTable
        label={title}
        paging={paging}
        empty={t('No record from Kafka is waiting to be mended.', 'Noben zapis iz Kafke ne čaka na popravek.')}
        columns={[
          { title: t('Number', 'Številka'), kind: 'tight', cell: ({ number }) => number },
          { title: t('Record', 'Zapis'), cell: (entry) => `${recordKind(entry.kind)} ${entry.id ?? ''}` },
          { title: t('Cause', 'Vzrok'), kind: 'prose', cell: ({ reason }) => <span lang="en">{reason}</span> },
          { title: t('Rejected', 'Zavrnjeno'), kind: 'figure', cell: (entry) => moment(entry.rejected_at) },
        ]}
      />
    </Panel>
  );
}

function Mended({ id }: { id: string }): ReactNode {
  const { api } = usePlace();
  const deletion = useMutation({
    mutationFn: () => post(withQuery(api('records'), { wait: true }), [{ kind: 'data_gap', id, deleted: true }]),
    onSuccess: refreshAll,
  });
  return (
    <>
      <button className="small" disabled={deletion.isPending} onClick={() => deletion.mutate()}>
        {t('Mark as mended', 'Označi kot odpravljeno')}
      </button>
      {deletion.error && <Failure error={deletion.error} />}
    </>
  );
}

function Findings({ summary: { notices, consolidated } }: { summary: Summary }): ReactNode {
  const { maySend } = usePlace();
  // A member's gap is mended in the member's own book.
  const isOwn = (subject: string): boolean => subject !== '*' && !(consolidated && subject.includes('/'));
  // The line that counts a code's unlisted notices belongs with those that are listed.
  const gapCodes = new Set(notices.filter(({ gap }) => gap).map(({ code }) => code));
  const isGap = ({ gap, code, subject }: (typeof notices)[number]): boolean =>
    gap ?? (subject === '*' && gapCodes.has(code));
  return (
    <>
      <Panel title={t('Gaps that may make a figure wrong', 'Vrzeli, zaradi katerih je izračun lahko napačen')}>
        <Notices
          notices={notices.filter(isGap)}
          action={({ code, subject }) =>
            maySend && code === 'data_gap' && isOwn(subject) && <Mended key={subject} id={subject} />
          }
          empty={t('There are none: the result is complete.', 'Ni jih: izračun je popoln.')}
        />
      </Panel>
      <Rejected />
      <Panel title={t('Other notices', 'Druga obvestila')}>
        <Notices notices={notices.filter((notice) => !isGap(notice))} empty={t('There are none.', 'Ni jih.')} />
      </Panel>
    </>
  );
}

/** It works without a summary too, since a new institution starts with an upload. */
export function DataPage({ summary }: Partial<PageProps>): ReactNode {
  const { id } = usePlace();
  return (
    <Page title={t('Data', 'Podatki')}>
      {!summary && (
        <Note tone="info">
          {t(
            `There are no figures for ${id} yet. Upload its whole book, with its institution record.`,
            `Za ${id} še ni izračuna. Naložite vse podatke, skupaj z zapisom o instituciji.`,
          )}
        </Note>
      )}
      <UploadPanel />
      {summary && <Findings summary={summary} />}
    </Page>
  );
}
