import type { AdvancedModel } from '@kapital/domain';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/chart';
import { GRID, nameAxis, tooltipOf, valueAxis } from '../../charts/look';
import { difference } from '../../locale/arithmetic';
import { businessLine, eventType } from '../../locale/capital-terms';
import { amount, brief, count, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { Columns, Facts, Panel } from '../../widgets/page';
import { Table } from '../../widgets/table';

function Distribution({ model: { distribution, confidence_pct } }: { model: AdvancedModel }): ReactNode {
  const title = t('Loss distribution', 'Porazdelitev izgub');
  const labels = distribution.map(({ probability_pct }) => rate(probability_pct));
  return (
    <Panel
      title={title}
      aside={t(
        "A year's loss that is not exceeded with each probability",
        'Letna izguba, ki z dano verjetnostjo ni presežena',
      )}
    >
      <Chart
        label={`${title}: ${distribution.map(({ loss }, at) => `${labels[at]} ${brief(loss)}`).join(', ')}`}
        height={260}
        option={(canvas) => ({
          grid: GRID,
          tooltip: tooltipOf((at) => [labels[at] ?? '', amount(distribution[at]?.loss)]),
          xAxis: { ...nameAxis(canvas, labels), boundaryGap: false },
          yAxis: valueAxis(canvas),
          series: {
            type: 'line',
            symbol: 'circle',
            showAllSymbol: true,
            areaStyle: { opacity: 0.15 },
            data: distribution.map(({ loss, probability_pct }) => ({
              value: Number(loss),
              ...(probability_pct === confidence_pct && {
                symbolSize: 11,
                label: {
                  show: true,
                  position: 'left',
                  color: canvas.ink,
                  fontWeight: 600,
                  formatter: `${rate(confidence_pct)}: ${brief(loss)}`,
                },
              }),
            })),
          },
        })}
      />
    </Panel>
  );
}

function Cells({ model }: { model: AdvancedModel }): ReactNode {
  const title = t('By business line and event type', 'Po poslovnih področjih in vrstah dogodkov');
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={model.cells}
        columns={[
          {
            title: t('Line', 'Področje'),
            cell: (cell) => (cell.business_line ? businessLine(cell.business_line) : cell.id),
            foot: t('Total', 'Skupaj'),
          },
          { title: t('Event type', 'Vrsta dogodka'), cell: (cell) => eventType(cell.event_type) },
          { title: t('Losses fitted', 'Upoštevane izgube'), kind: 'figure', cell: ({ fit }) => count(fit?.events) },
          { title: t('Scenarios', 'Scenariji'), kind: 'figure', cell: ({ scenarios }) => count(scenarios.length) },
          { title: t('Events a year', 'Dogodki na leto'), kind: 'figure', cell: ({ frequency }) => count(frequency) },
          {
            title: t('Expected loss', 'Pričakovana izguba'),
            amount: (cell) => cell.expected_loss,
            sum: model.expected_loss,
          },
          {
            title: `${t('At', 'Pri')} ${rate(model.confidence_pct)}`,
            amount: (cell) => cell.quantile,
            sum: model.quantile,
          },
        ]}
      />
    </Panel>
  );
}

export function Advanced({ model }: { model: AdvancedModel }): ReactNode {
  const less = (value: string): string => amount(difference('0', value));
  const insurance = t('Insurance', 'Zavarovanje');
  return (
    <>
      <Columns lead="wide">
        <Distribution model={model} />
        <Panel title={t('From the quantile to the requirement', 'Od kvantila do zahteve')}>
          <Facts
            of={[
              [`${t('Loss at', 'Izguba pri')} ${rate(model.confidence_pct)}`, amount(model.quantile)],
              [t('Diversification', 'Razpršitev'), less(model.diversification)],
              [t('Expected loss provided for', 'Krita pričakovana izguba'), less(model.expected_loss_offset)],
              [t('Before insurance', 'Pred zavarovanjem'), amount(model.before_insurance)],
              [`${insurance} (${t('at most', 'največ')} ${brief(model.insurance_cap)})`, less(model.insurance_relief)],
              [
                t('Requirement', 'Zahteva'),
                <strong>{amount(difference(model.before_insurance, model.insurance_relief))}</strong>,
              ],
            ]}
          />
        </Panel>
      </Columns>
      <Cells model={model} />
      {model.policies.length > 0 && (
        <Panel title={insurance}>
          <Table
            label={insurance}
            rows={model.policies}
            columns={[
              { title: t('Policy', 'Polica'), cell: ({ id }) => id },
              { title: t('Recognised', 'Priznano'), kind: 'figure', cell: (policy) => rate(policy.recognised_pct) },
              { title: t('Relief before the cap', 'Zmanjšanje pred omejitvijo'), amount: (policy) => policy.relief },
              {
                title: t('Why it does not count', 'Zakaj se ne upošteva'),
                cell: ({ reason }) => <span lang="en">{reason}</span>,
              },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
