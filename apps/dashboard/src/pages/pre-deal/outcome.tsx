import type { WhatIf } from '@kapital/contracts';
import type { Condition, GroupEntry, Result } from '@kapital/domain';
import type { ReactNode } from 'react';
import { ratioName } from '../../locale/capital-terms';
import { amount } from '../../locale/formats';
import { t } from '../../locale/language';
import { alertType } from '../../locale/terms';
import { Status, type StatusName } from '../../widgets/badge';
import { Comparison } from '../../widgets/comparison';
import { Notices } from '../../widgets/law';
import { Panel } from '../../widgets/page';
import { Note } from '../../widgets/states';
import { Table } from '../../widgets/table';
import { gistOf } from '../alerts/gist';

type Measure = readonly [name: string, of: (result: Result) => string | null | undefined, isRatio?: true];

function measures(): Measure[] {
  return [
    [t('Credit RWA', 'Kreditni RWA'), (result) => result.credit_risk?.rwa],
    [t('Total RWA', 'Skupni RWA'), (result) => result.adequacy?.total_rwa],
    [t('Requirement', 'Kapitalska zahteva'), (result) => result.adequacy?.requirement],
    [t('Surplus', 'Presežek'), (result) => result.adequacy?.surplus],
    [ratioName('cet1'), (result) => result.adequacy?.cet1_ratio_pct, true],
    [ratioName('tier1'), (result) => result.adequacy?.tier1_ratio_pct, true],
    [ratioName('total'), (result) => result.adequacy?.ratio_pct, true],
    [ratioName('leverage'), (result) => result.leverage?.ratio_pct, true],
  ];
}

function verdictInWords({ verdict, would_open }: WhatIf): readonly ['critical' | 'warning' | 'good', string] {
  switch (verdict) {
    case 'breach':
      return would_open.some(({ severity }) => severity === 'critical')
        ? ['critical', t('This deal would breach a limit.', 'Posel bi povzročil kršitev omejitve.')]
        : ['critical', t('This deal would deepen a breach.', 'Posel bi povečal obstoječo kršitev.')];
    case 'not_judged':
      return [
        'critical',
        t('This deal cannot be judged: data is missing.', 'Posla ni mogoče presoditi: manjkajo podatki.'),
      ];
    case 'warning':
      return ['warning', t('This deal would raise a warning.', 'Posel bi sprožil svarilo.')];
    case 'clear':
      return ['good', t('This deal would breach no limit.', 'Posel ne bi povzročil kršitve.')];
  }
}

function Verdict({ answer }: { answer: WhatIf }): ReactNode {
  const [tone, text] = verdictInWords(answer);
  return (
    <Note tone={tone}>
      <strong>{text}</strong> {t('Nothing was stored.', 'Nič ni bilo shranjeno.')}{' '}
      {!answer.after.complete &&
        t('The data has gaps, so the figures may be wrong.', 'Podatki imajo vrzeli, zato je izračun lahko napačen.')}
    </Note>
  );
}

function AlertChanges({ answer }: { answer: WhatIf }): ReactNode {
  const rows: (readonly [StatusName, Condition])[] = [
    ...[...answer.would_deepen, ...answer.would_open].map((each) => [each.severity, each] as const),
    ...answer.would_resolve.map((each) => ['resolved', each] as const),
  ];
  if (rows.length === 0) return null;
  return (
    <Panel title={t('Alerts after the deal', 'Opozorila po poslu')}>
      <ul className="feed">
        {rows.map(([status, condition], at) => (
          <li key={at}>
            <Status of={status} />
            <div>
              {alertType(condition.type)}
              <small>{gistOf(condition)}</small>
            </div>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Groups({ answer: { before, after } }: { answer: WhatIf }): ReactNode {
  const title = t('Large exposures that would move', 'Velike izpostavljenosti, ki bi se spremenile');
  const earlier = ({ id }: GroupEntry): GroupEntry | undefined =>
    before.large_exposures?.groups.find((each) => each.id === id);
  const moved = after.large_exposures?.groups.filter(
    (group) => earlier(group)?.gross !== group.gross || earlier(group)?.net !== group.net,
  );
  if (!moved?.length) return null;
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={moved}
        columns={[
          { title: t('Group', 'Skupina'), cell: ({ name }) => name },
          {
            title: t('Net before', 'Neto pred'),
            kind: 'figure',
            cell: (group) => (earlier(group) ? amount(earlier(group)?.net) : t('Not large', 'Ni velika')),
          },
          { title: t('Net after', 'Neto po'), amount: (group) => group.net },
          { title: t('Limit', 'Omejitev'), amount: (group) => group.limit },
          { title: t('Status', 'Stanje'), kind: 'tight', cell: ({ status }) => <Status of={status} /> },
        ]}
      />
    </Panel>
  );
}

export function Outcome({ answer }: { answer: WhatIf }): ReactNode {
  const title = t('Before and after', 'Pred poslom in po njem');
  const rows = measures().map(([name, of, isRatio]) => ({
    name,
    isRatio,
    before: of(answer.before),
    after: of(answer.after),
  }));
  const known = new Set(answer.before.notices.map(({ code, subject }) => `${code} ${subject}`));
  const notices = [
    ...answer.notices,
    ...answer.after.notices.filter(({ code, subject }) => !known.has(`${code} ${subject}`)),
  ];
  return (
    <>
      <Verdict answer={answer} />
      <AlertChanges answer={answer} />
      <Panel title={title}>
        <Comparison label={title} rows={rows} />
      </Panel>
      <Groups answer={answer} />
      {notices.length > 0 && (
        <Panel title={t('Notices on the deal', 'Obvestila o poslu')}>
          <Notices notices={notices} />
        </Panel>
      )}
    </>
  );
}
