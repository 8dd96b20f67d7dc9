import type { Headline, PeriodMovement } from '@kapital/contracts';
import type { CauseEffect } from '@kapital/domain';
import type { ReactNode } from 'react';
import { withQuery } from '../../api/client';
import { useAnswer } from '../../api/queries';
import { Waterfall } from '../../charts/waterfall';
import { signOf } from '../../locale/arithmetic';
import { ratioName } from '../../locale/capital-terms';
import { brief, change } from '../../locale/formats';
import { t } from '../../locale/language';
import { glossary } from '../../locale/terms';
import { navigate, useAddress } from '../../navigation/address';
import { usePlace } from '../../navigation/place';
import { Comparison, type Compared } from '../../widgets/comparison';
import { Notices } from '../../widgets/law';
import { Panel } from '../../widgets/page';
import { Empty, Loaded } from '../../widgets/states';
import { Named, Table } from '../../widgets/table';
import { pageOfEntry } from '../credit/credit-page';
import { LIVE_BOOK, SourceField, usePeriods } from './sources';

const MOVERS_SHOWN = 3;

const causeName = glossary({
  repayments: ['Repayments', 'Odplačila'],
  other_data: ['Other changes of data', 'Druge spremembe podatkov'],
  ratings: ['Ratings', 'Bonitetne ocene'],
  arrears: ['Arrears', 'Zamude'],
  exchange_rates: ['Exchange rates', 'Devizni tečaji'],
  protection: ['Protection', 'Zavarovanja'],
  ageing: ['Passing of time', 'Potek časa'],
  rules: ['Rules', 'Pravila'],
  new_business: ['New business', 'Novi posli'],
  recalculation: ['Recalculation', 'Ponovni izračun'],
  operational_risk: ['Operational risk', 'Operativno tveganje'],
  other_risks: ['Other risks', 'Druga tveganja'],
});

function headlinesOf({ from, to }: PeriodMovement): Compared[] {
  const row = (name: string, field: keyof Headline): Compared => ({
    name,
    before: from[field],
    after: to[field],
    isRatio: field.endsWith('_pct'),
  });
  return [
    row(t('Own funds', 'Kapital'), 'own_funds'),
    row(t('Credit RWA', 'Kreditni RWA'), 'credit_rwa'),
    row(t('Total RWA', 'Skupni RWA'), 'total_rwa'),
    row(t('Requirement', 'Kapitalska zahteva'), 'requirement'),
    row(t('Surplus', 'Presežek'), 'surplus'),
    row(ratioName('cet1'), 'cet1_ratio_pct'),
    row(ratioName('tier1'), 'tier1_ratio_pct'),
    row(ratioName('total'), 'ratio_pct'),
  ];
}

function Causes({ movement }: { movement: PeriodMovement }): ReactNode {
  const place = usePlace();
  const title = t('Why RWA moved', 'Zakaj se je RWA spremenil');
  const net = t('Change in all', 'Skupna sprememba');
  const moved = (movement.total_rwa ?? movement.credit_rwa).change;
  const causes = movement.causes.filter(({ rwa }) => signOf(rwa) !== 0);
  const falls = causes.map(({ id, label, rwa }) => ({ name: causeName(id, label), amount: rwa }));
  const moversOf = ({ movers }: CauseEffect): ReactNode =>
    movers.slice(0, MOVERS_SHOWN).map((mover) => (
      <div key={mover.kind + mover.id}>
        <Named id={mover.name ?? mover.id} to={pageOfEntry(place, mover)} /> <small>{brief(mover.rwa)}</small>
      </div>
    ));
  return (
    <Panel title={title}>
      {causes.length > 0 && <Waterfall label={title} falls={[...falls, { name: net, amount: moved, isTotal: true }]} />}
      <Table
        label={title}
        rows={causes}
        empty={t('It did not move.', 'Ni se spremenil.')}
        columns={[
          { title: t('Cause', 'Vzrok'), cell: ({ id, label }) => causeName(id, label), foot: net },
          { title: 'RWA', kind: 'figure', cell: ({ rwa }) => change(rwa), foot: change(moved) },
          { title: t('Moved most', 'Največje spremembe'), kind: 'prose', cell: moversOf },
        ]}
      />
      {movement.notices.length > 0 && <Notices notices={movement.notices} />}
    </Panel>
  );
}

export function Compare(): ReactNode {
  const { api, page } = usePlace();
  const { query: asked } = useAddress();
  const periods = usePeriods();
  const from = asked.get('from') ?? periods.data?.items[0]?.id;
  const to = asked.get('to') ?? LIVE_BOOK;
  const query = useAnswer<PeriodMovement>(from && withQuery(api('movement'), { from, to }), 'fixed');
  const choose = (changes: object): void => navigate(withQuery(page('reports', 'compare'), { from, to, ...changes }));
  const title = t('Two dates compared', 'Primerjava dveh datumov');
  if (!from)
    return (
      <Panel title={title}>
        <Loaded query={periods}>
          {() => (
            <Empty>
              {t('Close a date first, to have one to compare with.', 'Za primerjavo najprej zaključite datum.')}
            </Empty>
          )}
        </Loaded>
      </Panel>
    );
  return (
    <>
      <Panel title={title}>
        <div className="pair choices">
          <SourceField label={t('From', 'Od')} value={from} onChange={(source) => choose({ from: source })} />
          <SourceField label={t('To', 'Do')} value={to} onChange={(source) => choose({ to: source })} />
        </div>
        <Loaded query={query}>{(movement) => <Comparison label={title} rows={headlinesOf(movement)} />}</Loaded>
      </Panel>
      {query.data && <Causes movement={query.data} />}
    </>
  );
}
