import type { ReactNode } from 'react';

const CIRCLE = 'M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15';

const PATHS = {
  overview: 'M3 3h6v8H3zM12 3h5v4h-5zM12 10h5v7h-5zM3 14h6v3H3z',
  bars: 'M3 3v14M6 5h11M6 10h8M6 15h4',
  scales: 'M10 3v14M6 17h8M4 6h12M4 6l-2 6h4zM16 6l-2 6h4z',
  layers: 'M10 3l7 3.5-7 3.5-7-3.5zM3 10l7 3.5 7-3.5M3 13.5l7 3.5 7-3.5',
  pie: `${CIRCLE}M10 2.5V10h7.5`,
  pulse: 'M2 10h4l2-6 4 12 2-6h4',
  shield: 'M10 2.5l6 2V10c0 3.5-2.5 6-6 7.5C6.5 16 4 13.5 4 10V4.5z',
  bell: 'M5 14V8a5 5 0 0 1 10 0v6M3 14h14M8.5 17h3',
  check: `${CIRCLE}M6.5 10l2.5 2.5 4.5-5`,
  upload: 'M10 13V3M6 7l4-4 4 4M3 13v4h14v-4',
  download: 'M10 3v10M6 9l4 4 4-4M3 13v4h14v-4',
  file: 'M5 2.5h7l3.5 3.5v11.5H5zM8 10h4.5M8 13.5h4.5',
  search: 'M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3M13.5 13.5l4 4',
  sun: 'M10 7a3 3 0 1 0 0 6a3 3 0 0 0 0-6M10 2v2M10 16v2M2 10h2M16 10h2M4.5 4.5l1 1M14.5 14.5l1 1M4.5 15.5l1-1M14.5 5.5l1-1',
  moon: 'M17 11.5A7 7 0 1 1 8.5 3a5.8 5.8 0 0 0 8.5 8.5',
  exit: 'M8 3H4v14h4M8 10h9M14 7l3 3-3 3',
  stop: 'M7 2.5h6L17.5 7v6L13 17.5H7L2.5 13V7zM7.5 7.5l5 5M12.5 7.5l-5 5',
  caution: 'M10 3l8 14H2zM10 8.5V12M10 14.4v.1',
  info: `${CIRCLE}M10 9.5V14M10 6.4v.1`,
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
