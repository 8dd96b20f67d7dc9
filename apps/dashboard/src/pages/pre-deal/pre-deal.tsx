import type { WhatIf } from '@kapital/contracts';
import type { Headroom } from '@kapital/domain';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { post, withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { amount } from '../../locale/formats';
import { t } from '../../locale/language';
import { navigate, useAddress } from '../../navigation/address';
import { usePlace, type PageProps } from '../../navigation/place';
import { Columns, Page, Panel } from '../../widgets/page';
import { Empty, Failure, Loaded, Loading } from '../../widgets/states';
import { LimitUses } from '../limits/limit-uses';
import type { Deal } from './deal';
import { DealForm } from './deal-form';
import { Outcome } from './outcome';

function RoomToLend({ clientId }: { clientId: string }): ReactNode {
  const query = useAnswer<Headroom>(usePlace().api('counterparties', clientId, 'headroom'));
  const room = query.data?.headroom;
  return (
    <Panel
      title={t('Room before the deal', 'Prostor pred poslom')}
      aside={room && `${t('The largest unsecured loan', 'Največji nezavarovani kredit')}: ${amount(room)}`}
    >
      <Loaded query={query}>{({ limits }) => <LimitUses limits={limits} />}</Loaded>
    </Panel>
  );
}

export function PreDealPage({ summary }: PageProps): ReactNode {
  const { api, page } = usePlace();
  const clientId = useAddress().query.get('client') ?? undefined;
  const check = useMutation({ mutationFn: (records: Deal) => post<WhatIf>(api('what-if'), records) });
  const chooseClient = (client: string | undefined): void => {
    check.reset();
    navigate(withQuery(page('pre-deal'), { client }), { replace: true });
  };
  return (
    <Page title={t('Pre-deal check', 'Preverjanje posla')}>
      <Columns lead="narrow">
        <Panel title={t('The deal', 'Posel')}>
          {/* An answer goes as soon as the form differs from what was checked. */}
          <DealForm
            summary={summary}
            clientId={clientId}
            busy={check.isPending}
            onClient={chooseClient}
            onChange={check.reset}
            onCheck={check.mutate}
          />
        </Panel>
        <div className="stack">
          {check.error && <Failure error={check.error} />}
          {check.data && <Outcome answer={check.data} />}
          {(check.isIdle || check.isPending) && (
            <Panel title={t('Before and after', 'Pred poslom in po njem')}>
              {check.isPending ? (
                <Loading />
              ) : (
                <Empty>
                  {t(
                    'Describe a deal to see what it would do to the limits and ratios. Nothing is stored.',
                    'Opišite posel in preverite njegov vpliv na omejitve in količnike. Nič se ne shrani.',
                  )}
                </Empty>
              )}
            </Panel>
          )}
          {clientId && summary.large_exposures && <RoomToLend clientId={clientId} />}
        </div>
      </Columns>
    </Page>
  );
}
