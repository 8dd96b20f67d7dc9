import type { EChartsOption } from 'echarts';
import { BarChart, GraphChart, LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent, MarkLineComponent, TooltipComponent } from 'echarts/components';
import { init, use as register, type ECharts } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { SVGRenderer } from 'echarts/renderers';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { LANGUAGE } from '../locale/language';
import { FONT, paletteOf, type Palette } from './look';

register([
  BarChart,
  GraphChart,
  LineChart,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TooltipComponent,
  LabelLayout,
  SVGRenderer,
]);

export interface Canvas extends Palette {
  readonly width: number;
}

interface Props {
  /** What it shows. The same figures stand in a table beside it. */
  readonly label: string;
  readonly height: number;
  readonly option: (canvas: Canvas) => EChartsOption;
  readonly onPick?: (index: number) => void;
}

function dressed(option: EChartsOption, { ink, muted, surface, line, series }: Palette): EChartsOption {
  const textStyle = { fontFamily: FONT, fontSize: 12, color: muted };
  return {
    animation: false,
    color: [...series],
    textStyle,
    ...option,
    // Drawn as text and never as HTML, since it shows clients' names.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      backgroundColor: surface,
      borderColor: line,
      textStyle: { ...textStyle, color: ink },
      ...option.tooltip,
    },
    legend: option.legend && {
      top: 4,
      left: 0,
      padding: 0,
      itemWidth: 14,
      itemHeight: 9,
      itemGap: 16,
      textStyle,
      ...option.legend,
    },
  };
}

export function Chart({ label, height, option, onPick }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<ECharts>(undefined);
  const drawn = useRef('');
  const [width, setWidth] = useState(0);
  const pick = useEffectEvent((index: number) => onPick?.(index));

  useEffect(() => {
    const box = element.current as HTMLDivElement;
    const instance = (chart.current = init(box, undefined, { renderer: 'svg' }));
    instance.on('click', ({ componentType, dataType, dataIndex }) => {
      if (componentType === 'series' && dataType !== 'edge') pick(dataIndex);
    });
    const observer = new ResizeObserver(() => {
      instance.resize();
      setWidth(box.clientWidth);
    });
    // Labels are measured once, so the font must be there first.
    const watch = (): void => void (instance.isDisposed() || observer.observe(box));
    document.fonts.load(`12px ${FONT}`, 'ač').then(watch, watch);
    return () => {
      observer.disconnect();
      instance.dispose();
    };
  }, []);

  useEffect(() => {
    if (width === 0) return;
    const palette = paletteOf(document.documentElement);
    const next = dressed(option({ ...palette, width }), palette);
    const signature = LANGUAGE.value + JSON.stringify(next);
    if (signature !== drawn.current) chart.current?.setOption(next, { notMerge: true });
    drawn.current = signature;
  });

  return <div ref={element} className="chart" role="img" aria-label={label} style={{ height }} />;
}
