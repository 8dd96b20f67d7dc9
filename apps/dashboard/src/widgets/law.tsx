import type { Summary } from '@kapital/contracts';
import { ACTS, type Basis, type Citation, type Notice } from '@kapital/domain';
import type { ReactNode } from 'react';
import { amount, rate } from '../locale/formats';
import { t } from '../locale/language';
import { Badge } from './badge';
import { Page, Panel } from './page';
import { Empty } from './states';
import { Table } from './table';

export function Cite({ of: { act, article } }: { of: Partial<Citation> }): ReactNode {
  if (!act) return null;
  return (
    <cite lang="en" title={ACTS[act]}>
      {act} <b>{article}</b>
    </cite>
  );
}

export const basisTitle = (): string => t('Legal basis', 'Pravna podlaga');

export function Cites({ basis }: { basis: readonly Basis[] }): ReactNode {
  return (
    <span className="cites">
      {[...new Map(basis.map((each) => [each.act + each.article, each]))].map(([key, each]) => (
        <Cite key={key} of={each} />
      ))}
    </span>
  );
}

/** An id may look like a number, and must stay as it is. */
function inputText(name: string, value: string): string {
  if (/(^|_)ids?$/.test(name) || !/^-?\d+(\.\d+)?$/.test(value)) return value;
  if (name.endsWith('_pct')) return rate(value);
  return /\.\d\d$/.test(value) ? amount(value) : value;
}

/** How a figure came about, step by step. */
export function Steps({ basis }: { basis: readonly Basis[] }): ReactNode {
  return (
    <ol className="steps" lang="en">
      {basis.map((step, at) => (
        <li key={at}>
          <div>
            {step.step}
            <div className="inputs">
              {Object.entries(step.inputs ?? {}).map(([name, value]) => (
                <span key={name}>
                  {name.replace(/_pct$/, '').replaceAll('_', ' ')} <b>{inputText(name, value)}</b>
                </span>
              ))}
            </div>
          </div>
          <Cite of={step} />
        </li>
      ))}
    </ol>
  );
}

export function BasisPanel({ basis }: { basis: readonly Basis[] }): ReactNode {
  if (basis.length === 0) return null;
  return (
    <Panel title={t('How it is worked out', 'Kako je izračunano')}>
      <Steps basis={basis} />
    </Panel>
  );
}

interface NoticesProps {
  readonly notices: readonly Notice[];
  readonly empty?: string;
  /** What can be done about a notice, shown after its cause. */
  readonly action?: (notice: Notice) => ReactNode;
}

export function Notices({ notices, empty, action }: NoticesProps): ReactNode {
  return (
    <Table
      label={t('Notices', 'Obvestila')}
      rows={notices}
      empty={empty}
      columns={[
        {
          title: t('Kind', 'Vrsta'),
          kind: 'tight',
          cell: ({ gap }) =>
            gap ? <Badge tone="warning">{t('Gap', 'Vrzel')}</Badge> : <Badge tone="plain">{t('Note', 'Opomba')}</Badge>,
        },
        { title: t('Subject', 'Predmet'), cell: ({ subject }) => subject },
        {
          title: t('Cause', 'Vzrok'),
          kind: 'prose',
          cell: (notice) => (
            <>
              <span lang="en">{notice.message}</span> {action?.(notice)}
            </>
          ),
        },
        { title: t('Code', 'Koda'), kind: 'tight', cell: ({ code }) => <code>{code}</code> },
      ]}
    />
  );
}

/** Stands for a part of the result that is null, with the notices whose codes match `about`, which say why. */
export function NoSection({ title, summary, about }: { title: string; summary: Summary; about: RegExp }): ReactNode {
  const reasons = summary.notices.filter(({ code }) => code === 'no_rule_set' || about.test(code));
  return (
    <Page title={title}>
      <Panel title={t('Nothing is computed here', 'Tu ni izračuna')}>
        {reasons.length > 0 ? (
          <Notices notices={reasons} />
        ) : (
          <Empty>
            {t(
              'The book has no input for it, or no rule applies to this institution on this date.',
              'Ni vhodnih podatkov ali pa za to institucijo na ta datum ni pravila.',
            )}
          </Empty>
        )}
      </Panel>
    </Page>
  );
}
