import type { RankedGroup } from '@kapital/contracts';
import type { LargeExposuresSection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/chart';
import { GRID, rowAxis, tooltipOf, valueAxis } from '../../charts/look';
import { share } from '../../locale/arithmetic';
import { amount, percent, rate } from '../../locale/formats';
import { t } from '../../locale/language';
import { navigate } from '../../navigation/address';
import { usePlace } from '../../navigation/place';

/** An exempt state can be many times the capital. It runs off the scale, so that the others stay readable. */
const GROSS_SCALE_MAX = 2;

export function RankingChart({
  groups,
  section,
}: {
  groups: readonly RankedGroup[];
  section: LargeExposuresSection;
}): ReactNode {
  const { page } = usePlace();
  const [threshold, limit] = [section.threshold, section.limit].map((line) => Number(share(line, section.capital))) as [
    number,
    number,
  ];
  const reach = groups.map(({ gross_pct, net_pct }) =>
    Math.max(Number(net_pct), Math.min(Number(gross_pct), limit * GROSS_SCALE_MAX)),
  );
  const max = Math.ceil(Math.max(limit * 1.1, ...reach) / 10) * 10;
  const [gross, net, breach] = [t('Gross', 'Bruto'), t('Net', 'Neto'), t('Breach', 'Kršitev')];
  const linesAt = (at: number): string[] => {
    const group = groups[at];
    if (!group) return [];
    return [
      group.name,
      `${gross}: ${amount(group.gross)} (${percent(group.gross_pct)})`,
      `${net}: ${amount(group.net)} (${percent(group.net_pct)})`,
      `${t('Limit', 'Omejitev')}: ${amount(group.limit)}`,
      `${t('Headroom', 'Razpoložljivo')}: ${amount(group.headroom)}`,
    ];
  };
  return (
    <Chart
      label={t('The groups of the table below, as shares of capital', 'Skupine iz spodnje tabele kot deleži kapitala')}
      height={groups.length * 25 + 84}
      onPick={(at) => navigate(page('large-exposures', groups[at]?.id ?? ''))}
      option={(canvas) => {
        const isWide = canvas.width > 640;
        const lineAt = (pct: number, name: string, type: 'dashed' | 'solid', color: string): object => ({
          xAxis: pct,
          lineStyle: { type, color, width: 1.5 },
          label: { position: 'start', color, formatter: isWide ? `${name} ${rate(pct)}` : rate(pct) },
        });
        const noteOf = ({ status, gross_pct, net_pct }: RankedGroup): string =>
          isWide
            ? `${percent(net_pct)} / ${percent(gross_pct)}${status === 'breach' ? `  ${breach}` : ''}`
            : `${percent(net_pct)}${status === 'breach' ? ' !' : ''}`;
        return {
          grid: { ...GRID, top: 44, right: 2 },
          legend: { data: [net, gross], selectedMode: false, left: undefined, right: 0 },
          tooltip: tooltipOf(linesAt),
          xAxis: { ...valueAxis(canvas, rate), max, min: 0 },
          yAxis: [
            rowAxis(
              canvas,
              groups.map(({ name }) => name),
            ),
            { ...rowAxis(canvas, groups.map(noteOf)), axisLine: { show: false }, axisPointer: { show: false } },
          ],
          series: [
            {
              type: 'bar',
              name: gross,
              barWidth: 15,
              itemStyle: { color: canvas.pale, borderRadius: 2 },
              data: groups.map(({ gross_pct }) => Math.min(max, Number(gross_pct))),
              label: {
                show: true,
                position: 'insideRight',
                color: canvas.ink,
                formatter: ({ dataIndex }) => (Number(groups[dataIndex]?.gross_pct) > max ? '»' : ''),
              },
              markLine: {
                silent: true,
                symbol: 'none',
                data: [
                  lineAt(threshold, t('Large', 'Velika'), 'dashed', canvas.muted),
                  lineAt(limit, t('Limit', 'Omejitev'), 'solid', canvas.critical),
                ],
              },
            },
            {
              type: 'bar',
              name: net,
              barWidth: 15,
              barGap: '-100%',
              itemStyle: { color: canvas.main, borderRadius: 2 },
              data: groups.map(({ net_pct, status }) => ({
                value: Number(net_pct),
                itemStyle: { color: status === 'breach' ? canvas.critical : canvas.main },
              })),
            },
          ],
        };
      }}
    />
  );
}
