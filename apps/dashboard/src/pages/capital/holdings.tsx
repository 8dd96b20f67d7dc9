import type { ReactNode } from 'react';
import { share, signOf } from '../../locale/arithmetic';
import { amount, brief, percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { usePlace, type PageProps } from '../../navigation/place';
import { Badge, Status } from '../../widgets/badge';
import { BasisPanel, NoSection } from '../../widgets/law';
import { AmountFigure, Figure, Figures, Page, Panel } from '../../widgets/page';
import { Named, Share, Table } from '../../widgets/table';

export function HoldingsPage({ summary }: PageProps): ReactNode {
  const { page } = usePlace();
  const section = summary.qualifying_holdings;
  const title = t('Qualifying holdings', 'Kvalificirani deleži');
  if (!section) return <NoSection title={title} summary={summary} about={/^no_(qualifying|capital)/} />;
  const companies = t('Holdings in non-financial companies', 'Deleži v nefinančnih družbah');
  const treatment = section.treatment === 'deducted' ? t('deducted', 'odbito') : t('weighted', 'uteženo');
  const usedOf = (counted: string): string | null => share(counted, section.individual_limit);
  return (
    <Page title={title}>
      <Figures>
        <AmountFigure label={t('Capital for the limits', 'Kapital za omejitve')} value={section.capital} />
        <AmountFigure label={t('Limit on one company', 'Omejitev za eno družbo')} value={section.individual_limit} />
        <AmountFigure label={t('Limit on all together', 'Omejitev za vse skupaj')} value={section.aggregate_limit} />
        <AmountFigure label={t('Counted', 'Upoštevano')} value={section.total} />
        <Figure
          label={t('Excess', 'Presežek')}
          value={brief(section.excess)}
          note={signOf(section.excess) > 0 && `${amount(section.excess)}, ${treatment}`}
        />
      </Figures>
      <Panel title={companies}>
        <Table
          label={companies}
          rows={section.holdings}
          empty={t('There is no qualifying holding.', 'Ni kvalificiranih deležev.')}
          columns={[
            {
              title: t('Company', 'Družba'),
              cell: (entry) => <Named {...entry} to={page('credit-risk', 'clients', entry.id)} />,
            },
            {
              title: t('Status', 'Stanje'),
              kind: 'tight',
              cell: ({ excess }) =>
                signOf(excess) > 0 ? <Badge tone="warning">{t('Above', 'Nad mejo')}</Badge> : <Status of="within" />,
            },
            { title: t('Stake', 'Delež'), kind: 'figure', cell: (entry) => percent(entry.share_pct) },
            { title: t('Amount', 'Znesek'), amount: (entry) => entry.amount },
            { title: t('Exempt', 'Izvzeto'), amount: (entry) => entry.exempt },
            { title: t('Counted', 'Upoštevano'), amount: (entry) => entry.counted },
            {
              title: t('Of its limit', 'Delež omejitve'),
              kind: 'figure',
              cell: ({ counted }) => <Share pct={usedOf(counted)}>{percent(usedOf(counted))}</Share>,
            },
            { title: t('Excess', 'Presežek'), amount: (entry) => entry.excess },
          ]}
        />
      </Panel>
      <BasisPanel basis={section.basis} />
    </Page>
  );
}
