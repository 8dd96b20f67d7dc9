import type { ResolutionSection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { count } from '../../locale/formats';
import { t } from '../../locale/language';
import type { PageProps } from '../../navigation/place';
import { BasisPanel, NoSection } from '../../widgets/law';
import { AmountFigure, Figures, Page, Panel } from '../../widgets/page';
import { Named, Table } from '../../widgets/table';

export function ResolutionFigures({ section: { ex_ante, ex_post, fee } }: { section: ResolutionSection }): ReactNode {
  return (
    <Figures>
      {ex_ante !== null && <AmountFigure label={t('Regular contribution', 'Predhodni prispevek')} value={ex_ante} />}
      {ex_post !== null && (
        <AmountFigure label={t('Extraordinary contribution', 'Izredni prispevek')} value={ex_post} />
      )}
      {fee && <AmountFigure label={`${t('Own fee for', 'Lastno nadomestilo za')} ${fee.year}`} value={fee.own_share} />}
    </Figures>
  );
}

export function ResolutionPage({ summary }: PageProps): ReactNode {
  const section = summary.resolution;
  const title = t('Resolution', 'Reševanje');
  if (!section) return <NoSection title={title} summary={summary} about={/^no_resolution/} />;
  const statement = t('Statement of the fee', 'Obračun nadomestila');
  return (
    <Page title={title}>
      <ResolutionFigures section={section} />
      {section.fee && (
        <Panel title={statement}>
          <Table
            label={statement}
            rows={section.fee.payers}
            columns={[
              { title: t('Payer', 'Zavezanec'), cell: (payer) => <Named {...payer} />, foot: t('Total', 'Skupaj') },
              { title: t('Months', 'Meseci'), kind: 'figure', cell: ({ months }) => count(months) },
              { title: t('Fixed', 'Fiksni del'), amount: (payer) => payer.fixed },
              { title: t('Variable', 'Variabilni del'), amount: (payer) => payer.variable },
              { title: t('Taken over', 'Prevzeto'), amount: (payer) => payer.taken_over },
              { title: t('Billed', 'Zaračunano'), amount: (payer) => payer.total, sum: section.fee.total },
            ]}
          />
        </Panel>
      )}
      <BasisPanel basis={section.basis} />
    </Page>
  );
}
