import type { AdequacySection, CreditRiskSection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { Bars } from '../../charts/bars';
import { difference, signOf } from '../../locale/arithmetic';
import { bufferName, riskName, riskSource } from '../../locale/capital-terms';
import { className } from '../../locale/credit-terms';
import { amount, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { Link, navigate } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Badge } from '../../widgets/badge';
import { basisTitle, Cites } from '../../widgets/law';
import { Facts, Panel } from '../../widgets/page';
import { Empty } from '../../widgets/states';
import { Table } from '../../widgets/table';

export function RwaByClass({ section }: { section: CreditRiskSection }): ReactNode {
  const { page } = usePlace();
  const title = t('Credit RWA by class', 'Kreditni RWA po kategorijah');
  const classes = section.classes.filter(({ rwa }) => signOf(rwa) > 0).sort((a, b) => signOf(difference(b.rwa, a.rwa)));
  return (
    <Panel title={title} aside={<Link to={page('credit-risk')}>{t('All classes', 'Vse kategorije')}</Link>}>
      {classes.length > 0 ? (
        <Bars
          label={title}
          bars={classes.map(({ id, rwa }) => ({ name: className(id), value: rwa }))}
          onPick={(at) => navigate(page('credit-risk', 'classes', classes[at]?.id ?? ''))}
        />
      ) : (
        <Empty>{t('Every exposure weighs nothing.', 'Vse izpostavljenosti imajo utež nič.')}</Empty>
      )}
    </Panel>
  );
}

export function RwaByRisk({ adequacy: { risks, buffers } }: { adequacy: AdequacySection }): ReactNode {
  const title = t('RWA by risk', 'RWA po tveganjih');
  return (
    <div className="stack stretched">
      <Panel title={title}>
        <Bars label={title} bars={risks.map(({ id, label, rwa }) => ({ name: riskName(id, label), value: rwa }))} />
      </Panel>
      {buffers && (
        <Panel title={t('Buffers', 'Blažilniki')}>
          <Facts
            of={[
              ...buffers.rates
                .filter(({ rate_pct }) => signOf(rate_pct) > 0)
                .map((each) => [`${bufferName(each.id)}, ${rate(each.rate_pct)}`, amount(each.amount)] as const),
              [t('CET1 available for them', 'CET1, ki je na voljo zanje'), amount(buffers.available)],
              [t('Headroom', 'Razpoložljivo'), <strong>{amount(buffers.headroom)}</strong>],
              [t('Pillar 2 guidance', 'Napotek 2. stebra'), signOf(buffers.guidance) > 0 && amount(buffers.guidance)],
              [
                t('Distribution factor', 'Faktor za razdelitev dobička'),
                buffers.distribution_factor && amount(buffers.distribution_factor),
              ],
            ]}
          />
        </Panel>
      )}
    </div>
  );
}

export function Requirements({ adequacy }: { adequacy: AdequacySection }): ReactNode {
  const title = t('Requirements', 'Kapitalske zahteve');
  const workings = adequacy.risks.flatMap((risk) => risk.workings);
  const workingsTitle = t('Workings', 'Vmesni izračuni');
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={adequacy.risks}
        columns={[
          { title: t('Risk', 'Tveganje'), cell: ({ id, label }) => riskName(id, label), foot: t('Total', 'Skupaj') },
          {
            title: t('Source', 'Vir'),
            kind: 'tight',
            cell: ({ source }) => <Badge tone={source === 'missing' ? 'warning' : 'plain'}>{riskSource(source)}</Badge>,
          },
          { title: t('Requirement', 'Zahteva'), amount: (risk) => risk.requirement, sum: adequacy.requirement },
          adequacy.ratios.length > 0 && { title: 'RWA', amount: (risk) => risk.rwa, sum: adequacy.total_rwa },
          { title: basisTitle(), cell: (risk) => <Cites basis={risk.basis} /> },
        ]}
      />
      {workings.length > 0 && (
        <Table
          label={workingsTitle}
          rows={workings}
          columns={[
            { title: workingsTitle, cell: ({ label }) => <span lang="en">{label}</span> },
            { title: t('Amount', 'Znesek'), amount: (row) => row.amount },
            { title: basisTitle(), cell: (row) => <Cites basis={row.basis} /> },
          ]}
        />
      )}
    </Panel>
  );
}
