import { brief } from '../locale/formats';

export const FONT = 'Inter, system-ui, sans-serif';

const TOKENS = ['ink', 'muted', 'line', 'surface', 'main', 'pale', 'minus', 'critical', 'sum'] as const;

export type Palette = Readonly<Record<(typeof TOKENS)[number], string>> & { readonly series: readonly string[] };

/** The style sheet is the one source of colours. */
export function paletteOf(root: Element): Palette {
  const style = getComputedStyle(root);
  const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const colours = Object.fromEntries(TOKENS.map((name) => [name, read(name)])) as Omit<Palette, 'series'>;
  return { ...colours, series: [colours.main, read('second'), colours.minus, colours.sum] };
}

export const GRID = {
  left: 2,
  right: 12,
  top: 12,
  bottom: 2,
  outerBoundsMode: 'same',
  outerBoundsContain: 'all',
} as const;

export function valueAxis({ line, muted }: Palette, formatter: (value: number) => string = brief): object {
  return {
    type: 'value',
    splitNumber: 4,
    axisLabel: { formatter, color: muted, hideOverlap: true },
    splitLine: { lineStyle: { color: line } },
  };
}

export function nameAxis({ line, muted }: Palette, data: readonly string[]): object {
  return {
    type: 'category',
    data,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: line } },
    axisLabel: { color: muted, hideOverlap: true },
  };
}

/** Names down the left of horizontal bars, first on top. */
export function rowAxis(canvas: Palette & { readonly width: number }, data: readonly string[]): object {
  const width = Math.min(280, Math.round(canvas.width * 0.38));
  return {
    ...nameAxis(canvas, data),
    inverse: true,
    axisLabel: { color: canvas.ink, width, overflow: 'truncate', interval: 0 },
  };
}

/** A tooltip for one row or column of a chart. Its text is made from the exact amounts, not from those drawn. */
export function tooltipOf(linesAt: (index: number) => readonly string[]): object {
  const formatter = ([first]: readonly { dataIndex: number }[]): string => linesAt(first?.dataIndex ?? 0).join('\n');
  return { trigger: 'axis', axisPointer: { type: 'shadow', shadowStyle: { opacity: 0.35 } }, formatter };
}
