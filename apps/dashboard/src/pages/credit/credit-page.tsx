import type { SearchHit } from '@kapital/contracts';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { share } from '../../locale/arithmetic';
import { percent } from '../../locale/formats';
import { t } from '../../locale/language';
import { navigate } from '../../navigation/address';
import { usePlace, type Place } from '../../navigation/place';
import { AmountFigure, Figure, Figures, Page, type Crumb } from '../../widgets/page';
import { Share, type Column } from '../../widgets/table';
import { Finder } from './finder';

export interface Weighted {
  readonly exposure_value: string;
  readonly rwa: string;
}

export function pageOfEntry({ page }: Place, { kind, id }: Pick<SearchHit, 'kind' | 'id'>): string {
  return page('credit-risk', kind === 'counterparty' ? 'clients' : 'exposures', id);
}

/** Every level of the drill-down has the search, and the way back up. */
export function CreditPage({
  title,
  trail,
  beside,
  children,
}: {
  title: string;
  trail?: readonly Crumb[];
  beside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const place = usePlace();
  const finder = (
    <Finder
      label={t('Find a client or an exposure', 'Poišči stranko ali izpostavljenost')}
      onPick={(hit) => navigate(pageOfEntry(place, hit))}
      onEnter={(q) => navigate(withQuery(place.page('credit-risk', 'search'), { q }))}
    />
  );
  const top: Crumb = [t('Credit risk', 'Kreditno tveganje'), place.page('credit-risk')];
  return (
    <Page title={title} trail={trail && [top, ...trail]} beside={beside} actions={finder}>
      {children}
    </Page>
  );
}

export function WeightedFigures({ of, children }: { of: Weighted; children?: ReactNode }): ReactNode {
  return (
    <Figures>
      <AmountFigure label={t('Exposure value', 'Vrednost izpostavljenosti')} value={of.exposure_value} />
      <AmountFigure label={t('Risk-weighted amount (RWA)', 'Tveganju prilagojen znesek (RWA)')} value={of.rwa} />
      <Figure label={t('Average weight', 'Povprečna utež')} value={percent(share(of.rwa, of.exposure_value))} />
      {children}
    </Figures>
  );
}

/** Each row's amounts, and its share of `whole`, which stands at the foot where `summed`. */
export function weightedColumns(whole: Weighted, summed = false): Column<Weighted>[] {
  const shareOf = (row: Weighted): string | null => share(row.rwa, whole.rwa);
  return [
    {
      title: t('Exposure value', 'Vrednost izpostavljenosti'),
      amount: (row) => row.exposure_value,
      sum: summed ? whole.exposure_value : undefined,
    },
    { title: 'RWA', amount: (row) => row.rwa, sum: summed ? whole.rwa : undefined },
    {
      title: t('Share of RWA', 'Delež RWA'),
      kind: 'figure',
      cell: (row) => <Share pct={shareOf(row)}>{percent(shareOf(row))}</Share>,
    },
  ];
}
