import {
  atLeastZero,
  CENT,
  convert,
  greater,
  money,
  roundToCent,
  type QualifyingHoldingEntry,
  type QualifyingHoldingsSection,
} from '@kapital/domain';
import { rule } from '../checks';
import { asIs, column, label, row, TOTAL, type DraftRow, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { citationsOf, derived, negated, rounding, stated, sum, withRest, type Figure } from '../figure';
import { OWN_LAYOUT } from '../terms/notes';
import { AMOUNT, isBrokerage, line, STATEMENT_COLUMNS, under2007 } from './form';

// prettier-ignore
const COLUMNS = [
  column('share_pct', 'Share of the company', 'Delež v osebi', 'percent'),
  column('amount', 'Value of the holding', 'Vrednost naložbe'),
  column('exempt', 'Exempt', 'Izvzeto'),
  column('counted', 'Counted toward the limits', 'Upoštevano pri omejitvah'),
  column('capital_pct', '% of capital', '% kapitala', 'percent'),
  column('excess', 'Above the individual limit', 'Preseganje posamične omejitve'),
];

function heldFigure({ book, context }: Facts, { amount, holding_ids, basis }: QualifyingHoldingEntry): Figure {
  const sources: Figure['sources'] = () => {
    const ids = new Set(holding_ids);
    return book.holding
      .filter(({ id }) => ids.has(id))
      .map(({ id, counterparty_id, amount, currency }) => ({
        kind: 'holding',
        id,
        counterparty_id,
        amount: roundToCent(convert(amount, currency, context) ?? 0n),
        citations: citationsOf(basis),
      }));
  };
  return withRest(money(amount), sources, rounding);
}

function cellsOf(facts: Facts, entry: QualifyingHoldingEntry): Record<string, Figure | undefined> {
  const held = heldFigure(facts, entry);
  const exempt = stated(entry.id, entry.exempt, entry.basis);
  const net = money(entry.exempt) === 0n ? held : sum([held, negated(exempt)]);
  const counted = withRest(money(entry.counted), net.sources, rounding);
  return {
    share_pct: derived(Number(entry.share_pct).toFixed(8), held),
    amount: held,
    exempt,
    counted,
    capital_pct: entry.capital_pct === null ? undefined : derived(entry.capital_pct, counted),
    excess: derived(entry.excess, counted),
  };
}

function tablesOf(facts: Facts, section: QualifyingHoldingsSection): DraftTable[] {
  const holdings = section.holdings.map((entry) => ({ entry, cells: cellsOf(facts, entry) }));
  const counted = sum(holdings.map(({ cells }) => cells.counted));
  const capital = stated('capital', section.capital, section.basis.slice(0, 1));
  const limit = (code: 'individual_limit' | 'aggregate_limit', en: string, sl: string): DraftRow =>
    line(code, label(en, sl), derived(section[code], capital));
  const excess = (code: `${'individual_' | 'aggregate_' | ''}excess` | 'waived', en: string, sl: string): DraftRow =>
    line(code, label(en, sl), derived(section[code], counted), code === 'excess' ? section.basis.slice(1) : []);
  const deducted = derived(money(section.excess) - money(section.waived), counted);
  const all = withRest(money(section.total), counted.sources, rounding);
  return [
    {
      id: 'holdings',
      title: label('Individual holdings', 'Posamezne naložbe'),
      columns: COLUMNS,
      rows: holdings.map(({ entry, cells }) => row(entry.id, asIs(entry.name), cells)),
    },
    {
      id: 'limits',
      title: label('All holdings against the limits', 'Skupni obseg naložb in omejitve'),
      columns: STATEMENT_COLUMNS,
      rows: [
        line('capital', label('Capital for these limits', 'Kapital za namen omejitev'), capital, section.basis),
        line('total', label('All qualifying holdings', 'Skupni obseg naložb'), all, [], TOTAL),
        limit('individual_limit', 'Limit on one holding', 'Omejitev posamezne naložbe'),
        excess('individual_excess', 'Sum of the excesses over it', 'Vsota preseganj te omejitve'),
        limit('aggregate_limit', 'Limit on all holdings', 'Omejitev skupnega obsega naložb'),
        excess('aggregate_excess', 'Excess over it', 'Preseganje te omejitve'),
        excess('excess', 'The greater excess', 'Večje od obeh preseganj'),
        excess('waived', 'Covered by a permission', 'Dopuščeno z dovoljenjem'),
        line('deducted', label('Deducted from own funds', 'Odbito od kapitala'), deducted, [], TOTAL),
      ],
    },
  ];
}

export const NAL: FormDefinition = {
  id: 'nal',
  code: 'NAL',
  title: label(
    'Report on qualifying holdings outside the financial sector',
    'Poročilo o naložbah v kvalificirane deleže v osebah nefinančnega sektorja',
  ),
  fits: under2007,
  sources: (context) => [
    {
      act: isBrokerage(context) ? 'qualifying-holdings-brokerages-2007' : 'qualifying-holdings-2006',
      article: 'Art. 7',
    },
  ],
  notes: () => [OWN_LAYOUT],
  tables: (facts) => (facts.result.qualifying_holdings ? tablesOf(facts, facts.result.qualifying_holdings) : []),
  rules(review) {
    const [holdings, limits, ownFunds] = [review('nal', 'holdings'), review('nal', 'limits'), review('own-funds')];
    const at = (code: string): bigint => limits.at(code, AMOUNT);
    const rounded = BigInt(holdings.rows.length) * CENT;
    const deducted = -ownFunds.down(AMOUNT, ['tier1.qualifying_holdings', 'tier2.qualifying_holdings']);
    const each = holdings.codes.flatMap((code) => {
      const counted = holdings.at(code, 'counted');
      return [
        holdings.equals(code, 'amount', counted + holdings.at(code, 'exempt'), CENT),
        holdings.equals(code, 'excess', atLeastZero(counted - at('individual_limit')), CENT),
        ...holdings.isShare(code, 'capital_pct', counted, at('capital')),
      ];
    });
    return [
      rule(
        "Each holding's share and excess follow from its value",
        'Delež in preseganje vsake naložbe izhajata iz njene vrednosti',
        each,
      ),
      rule('The totals and excesses follow from the holdings', 'Seštevki in preseganja izhajajo iz naložb', [
        limits.equals('total', AMOUNT, holdings.down('counted'), rounded),
        limits.equals('individual_excess', AMOUNT, holdings.down('excess'), rounded),
        limits.equals('aggregate_excess', AMOUNT, atLeastZero(at('total') - at('aggregate_limit')), CENT),
        limits.equals('excess', AMOUNT, greater(at('individual_excess'), at('aggregate_excess'))),
      ]),
      rule('The deduction is that of the own-funds report', 'Odbitek je enak tistemu v poročilu o kapitalu', [
        limits.equals('deducted', AMOUNT, deducted, 3n * CENT),
      ]),
    ];
  },
};
