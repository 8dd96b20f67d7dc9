import type { BusinessIndicator, OpRiskSection, OpRiskYear } from '@kapital/domain';
import type { ReactNode } from 'react';
import { Bars } from '../../charts/bars';
import { Waterfall } from '../../charts/waterfall';
import { signOf } from '../../locale/arithmetic';
import { approachName, businessLine } from '../../locale/capital-terms';
import { amount, count, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import type { PageProps } from '../../navigation/place';
import { BasisPanel, NoSection } from '../../widgets/law';
import { AmountFigure, Columns, Figure, Figures, Page, Panel } from '../../widgets/page';
import { Table, type Column } from '../../widgets/table';
import { Advanced } from './advanced';

/** The three years of one approach, with a row for each business line. */
function Years({ years }: { years: readonly OpRiskYear[] }): ReactNode {
  const byYear = t('Indicator by year', 'Kazalnik po letih');
  const byLine = t('By business line', 'Po poslovnih področjih');
  const lines = [...new Map(years.flatMap((year) => year.lines).map((line) => [line.id, line])).values()];
  const yearColumn = ({ year, lines: own, indicator }: OpRiskYear): Column<{ id: string }> => ({
    title: String(year),
    amount: ({ id }) => own.find((line) => line.id === id)?.indicator,
    sum: indicator,
  });
  const chart = (
    <Panel title={byYear} aside={approachName(years[0]?.approach)}>
      <Bars
        upright
        label={byYear}
        bars={years.map(({ year, indicator }) => ({ name: String(year), value: indicator }))}
      />
    </Panel>
  );
  if (lines.length === 0) return chart;
  return (
    <Columns lead="narrow">
      {chart}
      <Panel title={byLine}>
        <Table
          label={byLine}
          rows={lines}
          columns={[
            {
              title: t('Line', 'Področje'),
              cell: ({ id, rate_pct }) => (
                <>
                  {businessLine(id)} {rate_pct !== null && <small>{rate(rate_pct)}</small>}
                </>
              ),
              foot: t('Indicator', 'Kazalnik'),
            },
            ...years.map(yearColumn),
          ]}
        />
        {years.some(({ requirement }) => requirement !== null) && (
          <small>
            {t('Charged for each year', 'Zahteva za posamezno leto')}:{' '}
            {years
              .map(
                ({ year, requirement }) =>
                  `${year}: ${requirement === null ? t('left out', 'izpuščeno') : amount(requirement)}`,
              )
              .join(' · ')}
          </small>
        )}
      </Panel>
    </Columns>
  );
}

function Indicator({ of }: { of: BusinessIndicator }): ReactNode {
  const [components, buckets] = [t('Business indicator', 'Poslovni kazalnik'), t('Buckets', 'Razredi')];
  const falls = [
    { name: t('Interest, leases and dividends', 'Obresti, zakupi in dividende'), amount: of.interest_component },
    { name: t('Services', 'Storitve'), amount: of.services_component },
    { name: t('Financial', 'Finančna komponenta'), amount: of.financial_component },
    ...(signOf(of.unsplit) === 0 ? [] : [{ name: t('Not split', 'Nerazčlenjeno'), amount: of.unsplit }]),
    { name: components, amount: of.indicator, isTotal: true },
  ];
  return (
    <Columns>
      <Panel title={components}>
        <Waterfall label={falls.map((fall) => `${fall.name} ${amount(fall.amount)}`).join(', ')} falls={falls} />
      </Panel>
      <Panel title={buckets}>
        <Table
          label={buckets}
          rows={of.buckets}
          columns={[
            { title: t('Rate', 'Stopnja'), cell: (bucket) => rate(bucket.rate_pct) },
            { title: t('Part of the indicator', 'Del kazalnika'), amount: (bucket) => bucket.amount },
            { title: t('Requirement', 'Zahteva'), amount: (bucket) => bucket.requirement },
          ]}
        />
      </Panel>
    </Columns>
  );
}

function AnnualLosses({ losses }: { losses: NonNullable<OpRiskSection['annual_losses']> }): ReactNode {
  const title = t('Losses by year', 'Izgube po letih');
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={losses}
        columns={[
          { title: t('Year', 'Leto'), cell: ({ year }) => year },
          { title: t('Threshold', 'Prag'), amount: (row) => row.threshold },
          { title: t('Events', 'Dogodki'), kind: 'figure', cell: ({ events }) => count(events) },
          { title: t('Net loss', 'Neto izguba'), amount: (row) => row.net_loss },
        ]}
      />
    </Panel>
  );
}

export function OpRiskPage({ summary }: PageProps): ReactNode {
  const section = summary.op_risk;
  const title = t('Operational risk', 'Operativno tveganje');
  if (!section) return <NoSection title={title} summary={summary} about={/^no_(op_risk|positive_income)/} />;
  const rwa = summary.adequacy?.risks.find(({ id }) => id === 'operational')?.rwa;
  return (
    <Page title={title}>
      <Figures>
        <AmountFigure label={t('Requirement', 'Kapitalska zahteva')} value={section.requirement} />
        {rwa && <AmountFigure label="RWA" value={rwa} />}
        <Figure label={t('Approach', 'Pristop')} value={approachName(section.approach)} />
        {section.parts.length > 1 &&
          section.parts.map(({ approach, requirement }) => (
            <AmountFigure key={approach} label={approachName(approach)} value={requirement} />
          ))}
      </Figures>
      {section.business_indicator && <Indicator of={section.business_indicator} />}
      {section.advanced && <Advanced model={section.advanced} />}
      {[...new Set(section.years.map(({ approach }) => approach))].map((approach) => (
        <Years key={approach} years={section.years.filter((year) => year.approach === approach)} />
      ))}
      {section.annual_losses && section.annual_losses.length > 0 && <AnnualLosses losses={section.annual_losses} />}
      <BasisPanel basis={section.basis} />
    </Page>
  );
}
