import type { OwnFundsLine, OwnFundsSection } from '@kapital/domain';
import type { ReactNode } from 'react';
import { Bars } from '../../charts/bars';
import { Waterfall, type Fall } from '../../charts/waterfall';
import { difference, signOf, total } from '../../locale/arithmetic';
import { capitalLabel, lineKind, tierName } from '../../locale/capital-terms';

import { t } from '../../locale/language';
import type { PageProps } from '../../navigation/place';
import { basisTitle, Cites, NoSection } from '../../widgets/law';
import { AmountFigure, Columns, Figures, Page, Panel } from '../../widgets/page';
import { Empty } from '../../widgets/states';
import { Table } from '../../widgets/table';

type Row = Fall & { readonly line?: OwnFundsLine };

/** The lines in the law's order, with the running total after each tier. */
function statementOf({ lines, total: ownFunds }: OwnFundsSection): Row[] {
  const runningNames: Partial<Record<string, string>> = {
    cet1: tierName('cet1'),
    at1: tierName('tier1'),
    tier1: tierName('tier1'),
    tier2: t('Tiers 1 and 2', 'Temeljni in dodatni kapital'),
  };
  const rows = lines.flatMap((line, at): Row[] => {
    const row = { name: capitalLabel(line.id, line.label), amount: line.amount, line };
    const next = lines[at + 1];
    const name = next && next.tier !== line.tier ? runningNames[line.tier] : undefined;
    if (!name) return [row];
    return [row, { name, amount: total(lines.slice(0, at + 1).map((each) => each.amount)), isTotal: true }];
  });
  return [...rows, { name: tierName('total'), amount: ownFunds, isTotal: true }];
}

function Statement({ rows }: { rows: readonly Row[] }): ReactNode {
  const title = t('Statement', 'Izkaz kapitala');
  const kindOf = ({ kind, transitional }: OwnFundsLine): string =>
    transitional ? `${lineKind(kind)} (${t('transitional', 'prehodno')})` : lineKind(kind);
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={rows}
        rowClass={({ isTotal }) => (isTotal ? 'sum' : undefined)}
        columns={[
          { title: t('Line', 'Postavka'), cell: ({ name }) => name },
          { title: t('Amount', 'Znesek'), amount: (row) => row.amount },
          { title: t('Kind', 'Vrsta'), kind: 'tight', cell: ({ line }) => line && kindOf(line) },
          { title: basisTitle(), cell: ({ line }) => <Cites basis={line?.basis ?? []} /> },
        ]}
      />
    </Panel>
  );
}

/** What did not count: by the item's own terms, or for a cap on a whole tier. */
function LeftOut({ section }: { section: OwnFundsSection }): ReactNode {
  const title = t('Left out, and why', 'Kaj ni upoštevano in zakaj');
  const items = section.items
    .filter((item) => item.reason !== null || signOf(item.left_out) !== 0)
    .map(({ id, left_out, reason, basis }) => ({ name: id, amount: left_out, reason, basis }));
  const caps = section.lines
    .filter(({ kind }) => kind === 'limit')
    .map(({ tier, amount, label, basis }) => ({
      name: tierName(tier),
      amount: difference('0', amount),
      reason: label,
      basis,
    }));
  return (
    <Panel title={title}>
      <Table
        label={title}
        rows={[...items, ...caps]}
        empty={t('Every item counts in full.', 'Vse postavke so upoštevane v celoti.')}
        columns={[
          {
            title: t('Item', 'Postavka'),
            cell: ({ name, reason }) => (
              <>
                {name}
                <small className="line" lang="en">
                  {reason}
                </small>
              </>
            ),
          },
          { title: t('Left out', 'Neupoštevano'), amount: (row) => row.amount },
          { title: basisTitle(), cell: (row) => <Cites basis={row.basis} /> },
        ]}
      />
    </Panel>
  );
}

function RunOff({ section }: { section: OwnFundsSection }): ReactNode {
  const title = t('Run-off of subordinated debt', 'Iztekanje podrejenega dolga');
  return (
    <Panel title={title} aside={t('Counted on this day of each year', 'Upoštevano na ta dan v letu')}>
      {section.run_off.length > 0 ? (
        <Bars
          upright
          label={title}
          bars={section.run_off.map(({ date, counted }) => ({ name: date.slice(0, 4), value: counted }))}
        />
      ) : (
        <Empty>{t('There is no dated instrument.', 'Ni instrumentov z zapadlostjo.')}</Empty>
      )}
    </Panel>
  );
}

export function OwnFundsPage({ summary }: PageProps): ReactNode {
  const section = summary.own_funds;
  const title = t('Own funds', 'Kapital');
  if (!section) return <NoSection title={title} summary={summary} about={/^no_capital/} />;
  const rows = statementOf(section);
  const fall = t('From items to own funds', 'Od postavk do kapitala');
  const memoranda = t('Thresholds and other workings', 'Pragovi in drugi vmesni izračuni');
  return (
    <Page title={title}>
      <Figures>
        <AmountFigure label={title} value={section.total} />
        {section.cet1 !== null && <AmountFigure label="CET1" value={section.cet1} />}
        <AmountFigure label={tierName('tier1')} value={section.tier1} />
        <AmountFigure label={tierName('tier2')} value={section.tier2} />
        {signOf(section.tier3) !== 0 && <AmountFigure label={tierName('tier3')} value={section.tier3} />}
        <AmountFigure label={t('Deductions', 'Odbitki')} value={section.deductions} />
      </Figures>
      <Panel title={fall}>
        <Waterfall label={fall} falls={rows} />
      </Panel>
      <Columns>
        <LeftOut section={section} />
        <RunOff section={section} />
      </Columns>
      <Statement rows={rows} />
      {section.memoranda.length > 0 && (
        <Panel title={memoranda}>
          <Table
            label={memoranda}
            rows={section.memoranda}
            columns={[
              { title: t('Figure', 'Podatek'), cell: ({ id, label }) => capitalLabel(id, label) },
              { title: t('Amount', 'Znesek'), amount: (row) => row.amount },
              { title: basisTitle(), cell: (row) => <Cites basis={row.basis} /> },
            ]}
          />
        </Panel>
      )}
    </Page>
  );
}
