import type { LimitUse } from '@kapital/domain';
import type { ReactNode } from 'react';
import { share } from '../../locale/arithmetic';
import { limitType } from '../../locale/credit-terms';
import { percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { basisTitle, Cites } from '../../widgets/law';
import { Share, Table, type Column } from '../../widgets/table';

export function limitColumns(): Column<LimitUse>[] {
  return [
    { title: t('Limit', 'Omejitev'), amount: (use) => use.limit },
    { title: t('Used', 'Izkoriščeno'), amount: (use) => use.used },
    {
      title: t('Share used', 'Izkoriščenost'),
      kind: 'figure',
      cell: ({ used, limit }) => <Share pct={share(used, limit)}>{percent(share(used, limit))}</Share>,
    },
    { title: t('Headroom', 'Razpoložljivo'), amount: (use) => use.headroom },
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
        { title: basisTitle(), cell: (use) => <Cites basis={[use.basis]} /> },
      ]}
    />
  );
}
