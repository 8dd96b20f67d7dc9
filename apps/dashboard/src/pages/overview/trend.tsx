import type { Headline, HeadlineHistory } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { Chart } from '../../charts/chart';
import { GRID, nameAxis, tooltipOf, valueAxis } from '../../charts/look';
import { ratioName } from '../../locale/capital-terms';
import { amount, brief, clock, day, moment, percent, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { useAddress } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Panel, Tabs } from '../../widgets/page';
import { Empty, Loaded } from '../../widgets/states';

const DAY_MS = 86_400_000;
const DASHES = ['solid', 'dashed', 'dotted'] as const;

type Line = readonly [name: string, field: keyof Headline];

interface Measure {
  readonly title: string;
  readonly lines: readonly Line[];
  readonly exact: (value: string | null) => string;
  readonly tick: (value: number) => string;
}

function measuresOf(hasRatios: boolean): Map<string, Measure> {
  const amounts = { exact: amount, tick: brief };
  const funds: Measure = {
    title: t('Own funds', 'Kapital'),
    lines: [
      [t('Own funds', 'Kapital'), 'own_funds'],
      [t('Requirement', 'Zahteva'), 'requirement'],
      [t('Surplus', 'Presežek'), 'surplus'],
    ],
    ...amounts,
  };
  if (!hasRatios) return new Map([['funds', funds]]);
  const ratios: Line[] = [
    [ratioName('total'), 'ratio_pct'],
    [ratioName('tier1'), 'tier1_ratio_pct'],
    [ratioName('cet1'), 'cet1_ratio_pct'],
  ];
  return new Map([
    ['ratios', { title: t('Ratios', 'Količniki'), lines: ratios, exact: percent, tick: rate }],
    ['rwa', { title: 'RWA', lines: [[t('Total RWA', 'Skupni RWA'), 'total_rwa']], ...amounts }],
    ['funds', funds],
  ]);
}

/** Live points lie on a scale of time; closed dates stand evenly apart. */
function TrendChart({
  points,
  measure,
}: {
  points: readonly (Headline & { at?: string })[];
  measure: Measure;
}): ReactNode {
  const times = points.flatMap(({ at }) => (at ? [Date.parse(at)] : []));
  const isLive = times.length > 1;
  const names = points.map(({ at, reporting_date }) => (at ? moment(at) : day(reporting_date)));
  const spanMs = (times.at(-1) ?? 0) - (times[0] ?? 0);
  const lines = measure.lines.filter(([, field]) => points.some((point) => point[field] !== null));
  const linesAt = (at: number): string[] => [
    names[at] ?? '',
    ...lines.map(([name, field]) => `${name}: ${measure.exact(points[at]?.[field] ?? null)}`),
  ];
  return (
    <Chart
      label={[...linesAt(0), '…', ...linesAt(points.length - 1)].join(' ')}
      height={270}
      option={(canvas) => ({
        grid: { ...GRID, top: canvas.width < 560 ? 52 : 34, right: 24 },
        legend: { itemWidth: 24, itemStyle: { opacity: 0 } },
        tooltip: { ...tooltipOf(linesAt), axisPointer: { type: 'line' } },
        xAxis: isLive
          ? {
              ...nameAxis(canvas, []),
              type: 'time',
              splitNumber: canvas.width < 560 ? 2 : 4,
              axisLabel: {
                color: canvas.muted,
                hideOverlap: true,
                margin: 14,
                formatter: (time: number) => (spanMs > DAY_MS ? moment(time) : clock(time)),
              },
            }
          : nameAxis(canvas, names),
        yAxis: { ...valueAxis(canvas, measure.tick), scale: true },
        series: lines.map(([name, field], index) => ({
          type: 'line',
          name,
          step: isLive && 'end',
          showSymbol: !isLive || points.length < 3,
          symbol: 'circle',
          symbolSize: 7,
          lineStyle: { width: 2, type: DASHES[index] },
          data: points.map((point, at) => [
            (isLive && times[at]) || at,
            point[field] === null ? null : Number(point[field]),
          ]),
        })),
      })}
    />
  );
}

export function Trend({ hasRatios }: { hasRatios: boolean }): ReactNode {
  const { api, page } = usePlace();
  const { query: asked } = useAddress();
  const query = useAnswer<HeadlineHistory>(withQuery(api('history'), { points: 300 }), 'polled');
  const measures = measuresOf(hasRatios);
  const trend = [...measures.keys()].find((key) => key === asked.get('trend')) ?? (hasRatios ? 'ratios' : 'funds');
  const over = asked.get('over') === 'closed' ? 'closed' : 'live';
  const to = (changes: object = {}): string => withQuery(page(), { trend, over, ...changes });
  const aside = (
    <>
      {hasRatios && (
        <Tabs
          label={t('Measure', 'Kazalnik')}
          current={to()}
          tabs={[...measures].map(([key, { title }]) => [title, to({ trend: key })])}
        />
      )}
      <Tabs
        label={t('Period', 'Obdobje')}
        current={to()}
        tabs={[
          [t('Live', 'V živo'), to({ over: 'live' })],
          [t('Closed dates', 'Zaključeni datumi'), to({ over: 'closed' })],
        ]}
      />
    </>
  );
  return (
    <Panel title={t('Trend', 'Gibanje')} aside={aside}>
      <Loaded query={query}>
        {(history) => {
          const points = over === 'closed' ? history.closed : history.points;
          const measure = measures.get(trend);
          if (measure && points.length > 0) return <TrendChart points={points} measure={measure} />;
          return (
            <Empty>
              {over === 'closed'
                ? t('No date has been closed yet.', 'Noben datum še ni zaključen.')
                : t('The line starts with the first settled figures.', 'Graf se začne s prvim končanim izračunom.')}
            </Empty>
          );
        }}
      </Loaded>
    </Panel>
  );
}
