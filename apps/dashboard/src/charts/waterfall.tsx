import type { ReactNode } from 'react';
import { amount, brief, change } from '../locale/formats';
import { Chart } from './chart';
import { GRID, rowAxis, tooltipOf, valueAxis } from './look';

export interface Fall {
  readonly name: string;
  readonly amount: string;
  /** A total stands on zero, and the steps after it go on from its end. */
  readonly isTotal?: boolean;
}

/** Each bar as what is drawn on either side of zero, and the gap between zero and its near end. */
function spansOf(falls: readonly Fall[]): { gap: number; above: number; below: number }[] {
  let level = 0;
  return falls.map((fall) => {
    const from = fall.isTotal ? 0 : level;
    level = from + Number(fall.amount);
    const [low, high] = [Math.min(from, level), Math.max(from, level)];
    return {
      gap: Math.max(low, 0) + Math.min(high, 0),
      above: Math.max(high, 0) - Math.max(low, 0),
      below: Math.min(low, 0) - Math.min(high, 0),
    };
  });
}

export function Waterfall({ label, falls }: { label: string; falls: readonly Fall[] }): ReactNode {
  const spans = spansOf(falls);
  const textAt = (at: number): string => {
    const { amount: value = '0', isTotal } = falls[at] ?? {};
    return `${!isTotal && Number(value) > 0 ? '+' : ''}${brief(value)}`;
  };
  return (
    <Chart
      label={label}
      height={falls.length * 27 + 40}
      option={(canvas) => {
        const bar = { type: 'bar', stack: 'fall', barMaxWidth: 15, cursor: 'default' } as const;
        const colourOf = ({ amount: value, isTotal }: Fall): string =>
          isTotal ? canvas.sum : Number(value) < 0 ? canvas.minus : canvas.main;
        const side = (name: 'above' | 'below'): object[] =>
          falls.map((fall, at) => {
            const { gap = 0, below = 0, above = 0 } = spans[at] ?? {};
            const labelled = (above === 0 && gap + below < 0) === (name === 'below');
            const value = name === 'above' ? above : below;
            return {
              value: value === 0 && !labelled ? null : value,
              itemStyle: { color: colourOf(fall), borderRadius: 2 },
              label: {
                show: labelled,
                position: 'right',
                color: canvas.ink,
                fontWeight: fall.isTotal ? 600 : 400,
                formatter: textAt(at),
              },
            };
          });
        return {
          grid: { ...GRID, top: 2, right: 76 },
          tooltip: tooltipOf((at) => [
            falls[at]?.name ?? '',
            (falls[at]?.isTotal ? amount : change)(falls[at]?.amount),
          ]),
          xAxis: valueAxis(canvas),
          yAxis: rowAxis(
            canvas,
            falls.map(({ name }) => name),
          ),
          series: [
            { ...bar, silent: true, itemStyle: { color: 'transparent' }, data: spans.map(({ gap }) => gap) },
            { ...bar, barMinHeight: 1, data: side('above') },
            { ...bar, data: side('below') },
          ],
        };
      }}
    />
  );
}
