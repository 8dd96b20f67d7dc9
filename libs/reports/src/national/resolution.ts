import {
  resolutionRulesOf,
  type Basis,
  type FeeShare,
  type FeeStatement,
  type ResolutionSection,
} from '@kapital/domain';
import { rule } from '../checks';
import { asIs, column, label, row, TOTAL, type DraftRow, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { stated, total, type Figure } from '../figure';
import { OWN_LAYOUT } from '../terms/notes';
import { AMOUNT, line, STATEMENT_COLUMNS } from './form';

const PARTS = ['fixed', 'variable', 'taken_over'] as const;

// prettier-ignore
const PAYER_COLUMNS = [
  column('months', 'Full months', 'Polni meseci', 'number'),
  column('fixed', 'Fixed part', 'Fiksni del'),
  column('variable', 'Variable part', 'Variabilni del'),
  column('taken_over', 'Taken over as successor', 'Prevzeto kot pravni naslednik'),
  column('total', 'Billed', 'Zaračunano'),
  column('billed_to', 'Billed to', 'Plačnik', 'text'),
];

function under(basis: readonly Basis[], article: string): Basis[] {
  return basis.filter((step) => step.article.startsWith(article));
}

function billOf(payer: FeeShare, basis: readonly Basis[]): Figure {
  const parts = PARTS.map((part) => stated(`${payer.id}.${part}`, payer[part], under(basis, 'Art. 5')));
  return total(payer.total, payer.billed_to === payer.id ? parts : []);
}

function payersTable({ payers }: FeeStatement, basis: readonly Basis[]): DraftTable {
  const rows = payers.map((payer) =>
    row(payer.id, asIs(payer.name ?? payer.id), {
      months: stated('months', String(payer.months), under(basis, 'Art. 5(3)')),
      ...Object.fromEntries(PARTS.map((part) => [part, stated(part, payer[part], under(basis, 'Art. 5'))])),
      total: billOf(payer, basis),
      billed_to: payer.billed_to ?? undefined,
    }),
  );
  return { id: 'payers', title: label('Shares of the payers', 'Deleži zavezancev'), columns: PAYER_COLUMNS, rows };
}

function statementRows({ result }: Facts, { ex_ante, ex_post, fee, basis }: ResolutionSection): DraftRow[] {
  const given = (
    code: string,
    en: string,
    sl: string,
    value: string | null | undefined,
    article: string,
  ): DraftRow[] =>
    value ? [line(code, label(en, sl), stated(code, value, under(basis, article)), under(basis, article))] : [];
  const own = fee?.payers.find(({ id }) => id === result.institution);
  const bills = (fee?.payers ?? []).map((payer) => billOf(payer, basis));
  return [
    ...given(
      'actual_costs',
      `Actual costs of ${fee?.year}`,
      `Dejanski stroški v letu ${fee?.year}`,
      fee?.actual_costs,
      'Art. 5(1)',
    ),
    ...(fee
      ? [
          line(
            'total',
            label('Total annual fee', 'Skupno letno nadomestilo'),
            total(fee.total, bills),
            under(basis, 'Art. 5(1)'),
          ),
        ]
      : []),
    ...(own
      ? [
          line(
            'own_share',
            label("The institution's share", 'Znesek, ki ga plača zavezanec'),
            billOf(own, basis),
            under(basis, 'Art. 6'),
            TOTAL,
          ),
        ]
      : []),
    ...given('ex_ante', 'Regular contribution', 'Predhodni prispevek', ex_ante, 'Art. 3'),
    ...given('ex_post', 'Extraordinary contribution', 'Izredni naknadni prispevek', ex_post, 'Art. 4'),
  ];
}

export const RESOLUTION_FEE: FormDefinition = {
  id: 'resolution-fee',
  code: 'Resolution fee',
  title: label('Statement of the resolution fee', 'Obračun letnega nadomestila za reševanje'),
  fits: (context) => resolutionRulesOf(context).fee !== undefined,
  optional: true,
  sources: () => [{ act: 'resolution-2021', article: 'Art. 3-6' }],
  notes: () => [OWN_LAYOUT],
  tables(facts) {
    const section = facts.result.resolution;
    if (!section) return [];
    const title = label('Fee and contributions', 'Nadomestilo in prispevki');
    return [
      { id: 'statement', title, columns: STATEMENT_COLUMNS, rows: statementRows(facts, section) },
      ...(section.fee ? [payersTable(section.fee, section.basis)] : []),
    ];
  },
  rules(review, { result }) {
    const [statement, payers] = [review('resolution-fee', 'statement'), review('resolution-fee', 'payers')];
    const contributions = (['ex_ante', 'ex_post'] as const).flatMap((code) => {
      const owed = result.resolution?.[code];
      return owed ? [statement.equals(code, AMOUNT, owed)] : [];
    });
    const toResult = rule(
      'The contributions are those of the calculation',
      'Prispevki so enaki izračunanim',
      contributions,
    );
    if (!payers.table) return [toResult];
    const bills = payers.rows.map(({ code, cells }) =>
      payers.equals(code, 'total', cells.billed_to === code ? payers.across(code, PARTS) : 0n),
    );
    return [
      toResult,
      rule('Each bill is the sum of its parts', 'Vsak račun je vsota svojih delov', bills),
      rule(
        'The bills add up to the fee, which is within the costs',
        'Računi se seštejejo v nadomestilo, ki ne presega stroškov',
        [
          statement.equals('total', AMOUNT, payers.down('total')),
          statement.equals('total', AMOUNT, payers.down('fixed') + payers.down('variable')),
          statement.equals('own_share', AMOUNT, payers.at(result.institution, 'total')),
          statement.within('total', AMOUNT, statement.at('actual_costs', AMOUNT)),
        ],
      ),
    ];
  },
};
