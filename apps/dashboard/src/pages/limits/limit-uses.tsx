import type { LimitUse } from '@kapital/domain';
import type { ReactNode } from 'react';
import { share } from '../../locale/arithmetic';
import { limitType } from '../../locale/credit-terms';
import { percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { basisColumn } from '../../widgets/law';
import { amountColumn, Share, Table, type Column } from '../../widgets/table';

export function limitColumns(): Column<LimitUse>[] {
  return [
    amountColumn(t('Limit', 'Omejitev'), (use) => use.limit),
    amountColumn(t('Used', 'Izkoriščeno'), (use) => use.used),
    {
      title: t('Share used', 'Izkoriščenost'),
      kind: 'figure',
      cell: ({ used, limit }) => <Share pct={share(used, limit)}>{percent(share(used, limit))}</Share>,
    },
    amountColumn(t('Headroom', 'Razpoložljivo'), (use) => use.headroom),
  ];
}

export function LimitUses({ limits }: { limits: readonly LimitUse[] }): ReactNode {
  return (
    <Table
      label={t('Limits', 'Omejitve')}
      rows={limits}
      empty={t('No limit applies.', 'Nobena omejitev ne velja.')}
      columns={[
        { title: t('On', 'Za'), cell: ({ type }) => limitType(type) },
        ...limitColumns(),
        basisColumn((use) => [use.basis]),
      ]}
    />
  );
}
