import type { ReactNode } from 'react';
import { difference } from '../locale/arithmetic';
import { amount, change, NOTHING, percent } from '../locale/formats';
import { t } from '../locale/language';
import { Table } from './table';

export interface Compared {
  readonly name: string;
  readonly before: string | null | undefined;
  readonly after: string | null | undefined;
  readonly isRatio?: boolean;
}

function changeOf({ before, after, isRatio }: Compared): string {
  if (!before || !after) return NOTHING;
  return change(difference(after, before)) + (isRatio ? t(' pp', ' o. t.') : '');
}

/** Figures before and after. One that neither side has is left out. */
export function Comparison({ label, rows }: { label: string; rows: readonly Compared[] }): ReactNode {
  return (
    <Table
      label={label}
      rows={rows.filter(({ before, after }) => before ?? after)}
      columns={[
        { title: t('Figure', 'Podatek'), cell: ({ name }) => name },
        {
          title: t('Before', 'Prej'),
          kind: 'figure',
          cell: ({ before, isRatio }) => (isRatio ? percent : amount)(before),
        },
        {
          title: t('After', 'Potem'),
          kind: 'figure',
          cell: ({ after, isRatio }) => (isRatio ? percent : amount)(after),
        },
        { title: t('Change', 'Sprememba'), kind: 'figure', cell: changeOf },
      ]}
    />
  );
}
