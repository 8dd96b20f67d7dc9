import type { ReactNode } from 'react';
import { amount, brief, briefest } from '../locale/formats';
import { Chart } from './chart';
import { GRID, nameAxis, rowAxis, tooltipOf, valueAxis } from './look';

export interface Bar {
  readonly name: string;
  readonly value: string;
}

interface Props {
  readonly label: string;
  readonly bars: readonly Bar[];
  readonly upright?: boolean;
  readonly onPick?: (index: number) => void;
}

const ROOMY_BARS_MAX = 6;

/** One series of amounts, each labelled with its own. */
export function Bars({ label, bars, upright, onPick }: Props): ReactNode {
  const names = bars.map(({ name }) => name);
  const shown = upright && bars.length > ROOMY_BARS_MAX ? briefest : brief;
  return (
    <Chart
      label={`${label}: ${bars.map(({ name, value }) => `${name} ${brief(value)}`).join(', ')}`}
      height={upright ? 230 : bars.length * 27 + 10}
      onPick={onPick}
      option={(canvas) => ({
        grid: upright ? { ...GRID, top: 22 } : { ...GRID, top: 2, right: 76 },
        tooltip: tooltipOf((at) => [names[at] ?? '', amount(bars[at]?.value)]),
        xAxis: upright ? nameAxis(canvas, names) : { type: 'value', show: false, max: 'dataMax' },
        yAxis: upright ? valueAxis(canvas) : rowAxis(canvas, names),
        series: {
          type: 'bar',
          data: bars.map(({ value }) => Number(value)),
          barMaxWidth: upright ? 44 : 14,
          cursor: onPick ? 'pointer' : 'default',
          itemStyle: { borderRadius: 2 },
          labelLayout: { hideOverlap: true },
          label: {
            show: true,
            position: upright ? 'top' : 'right',
            color: canvas.muted,
            formatter: ({ dataIndex }) => shown(bars[dataIndex]?.value),
          },
        },
      })}
    />
  );
}
