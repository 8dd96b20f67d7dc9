import { CENT, money, percentOf, sumOf, type AdequacySection, type ExposureClass } from '@kapital/domain';
import { rule, sumsRule, type Review, type Rule } from '../checks';
import { label, outlineRows, type FormDefinition, type OutlineRow } from '../draft';
import type { Facts } from '../facts';
import { madeOf, stepOf, sum, total, type Figure } from '../figure';
import { creditFigure } from '../sources/credit';
import { riskFigure } from '../sources/risks';
import { CLASS_LABELS } from '../terms/credit';
import { APPROACH_ROWS, weightedParts } from './c16';
import { AMOUNT, AMOUNT_COLUMNS, template, underCrr, underCrr3 } from './template';

const TITLE = label('Own funds requirements', 'Kapitalske zahteve');

/** The first class names the row. The layout has none for crr3's subordinated debt. */
const CLASS_ROWS: readonly (readonly [string, ExposureClass, ...ExposureClass[]])[] = [
  ['0070', 'central_government'],
  ['0080', 'regional_government'],
  ['0090', 'public_sector'],
  ['0100', 'development_bank'],
  ['0110', 'international_organisation'],
  ['0120', 'institution'],
  ['0130', 'corporate'],
  ['0140', 'retail'],
  ['0150', 'property'],
  ['0160', 'past_due'],
  ['0170', 'high_risk'],
  ['0180', 'covered_bond'],
  ['0190', 'short_term'],
  ['0200', 'fund'],
  ['0210', 'equity', 'subordinated'],
  ['0211', 'other'],
];

// prettier-ignore
const ROWS: readonly OutlineRow[] = [
  ['0010', 0, 'Total risk exposure amount', 'Znesek skupne izpostavljenosti tveganju'],
  ['0040', 1, 'Credit and counterparty credit risk', 'Kreditno tveganje in kreditno tveganje nasprotne stranke'],
  ['0050', 2, 'Standardised approach', 'Standardizirani pristop'],
  ['0060', 3, 'Exposure classes, without securitisation', 'Kategorije izpostavljenosti brez listinjenja'],
  ...CLASS_ROWS.map(([code, name]): OutlineRow => [code, 4, CLASS_LABELS[name].en, CLASS_LABELS[name].sl]),
  ['0240', 2, 'IRB approach (supplied)', 'Pristop IRB (podano)'],
  ['0470', 2, 'Securitisation positions (supplied)', 'Pozicije v listinjenju (podano)'],
  ['0490', 1, 'Settlement and delivery risk (supplied)', 'Tveganje poravnave in izročitve (podano)'],
  ['0520', 1, 'Position, currency and commodity risk (supplied)', 'Pozicijsko, valutno in blagovno tveganje (podano)'],
  ['0590', 1, 'Operational risk', 'Operativno tveganje'],
  ['0600', 2, 'Basic indicator approach', 'Enostavni pristop'],
  ['0610', 2, 'Standardised and alternative standardised approaches', 'Standardizirani in alternativni standardizirani pristop'],
  ['0620', 2, 'Advanced measurement approaches', 'Napredni pristopi za merjenje'],
  ['0640', 1, 'Credit valuation adjustment (supplied)', 'Prilagoditev kreditnega vrednotenja (podano)'],
  ['0680', 1, 'Large exposures in the trading book', 'Velike izpostavljenosti v trgovalni knjigi'],
  ['0690', 1, 'Other risk exposure amounts', 'Drugi zneski izpostavljenosti tveganju'],
];

const RISK_ROWS: Readonly<Record<string, string>> = {
  undeducted_assets: '0211',
  irb: '0240',
  securitisation: '0470',
  settlement: '0490',
  market: '0520',
  operational: '0590',
  cva: '0640',
  trading_excess: '0680',
};
const OTHER_RISKS_ROW = '0690';

function figuresByRow(facts: Facts, { risks }: AdequacySection): Map<string, Figure> {
  const { credit_risk, op_risk } = facts.result;
  const figures = new Map<string, Figure>();
  const add = (code: string, figure: Figure): unknown => figures.set(code, sum([figures.get(code), figure]));
  for (const [code, ...names] of CLASS_ROWS)
    for (const { id, rwa } of credit_risk?.classes ?? [])
      if (names.some((name) => name === id))
        add(
          code,
          creditFigure(facts, money(rwa), 'rwa', (name) => name === id),
        );
  for (const risk of risks)
    if (risk.id !== 'credit' && risk.source !== 'missing')
      add(RISK_ROWS[risk.id] ?? OTHER_RISKS_ROW, riskFigure(facts, risk, 'rwa'));
  for (const { approach, rwa } of weightedParts(facts)) {
    const code = APPROACH_ROWS[approach]?.inC02;
    if (code)
      add(
        code,
        madeOf(rwa, () => [stepOf(approach, rwa, op_risk?.basis ?? [])]),
      );
  }
  return figures;
}

function tiesToCredit(review: Review, facts: Facts): Rule {
  const form = review('c02.00');
  if (underCrr(facts.context))
    return rule('Each class is column 0220 of C 07.00', 'Vsaka kategorija je enaka stolpcu 0220 v C 07.00', [
      form.equals('0060', AMOUNT, review('c07.00').at('0010', '0220')),
      ...CLASS_ROWS.map(([code, name]) => form.equals(code, AMOUNT, review('c07.00', name).at('0010', '0220'))),
    ]);
  const breakdown = review('credit-risk');
  const assets = money(facts.result.adequacy?.risks.find(({ id }) => id === 'undeducted_assets')?.rwa ?? '0');
  return rule(
    'Each class is that of the credit-risk breakdown',
    'Vsaka kategorija je enaka tisti v razčlenitvi kreditnega tveganja',
    CLASS_ROWS.map(([code, ...names]) =>
      form.equals(code, AMOUNT, breakdown.down('rwa', names) + (code === RISK_ROWS.undeducted_assets ? assets : 0n)),
    ),
  );
}

const SUPPLIED = label(
  'Supplied figures are not broken down. A supplied counterparty-risk requirement is in row 0690. Row 0211 includes the deferred tax, pension and software assets that are not deducted.',
  'Podani zneski niso razčlenjeni. Podana zahteva za tveganje nasprotne stranke je v vrstici 0690. Vrstica 0211 vključuje neodbite odložene terjatve za davek, pokojninska sredstva in programsko opremo.',
);
const NEW_IN_CRR3 = label(
  'Subordinated debt is shown with equity in row 0210, and the business indicator approach only in row 0590.',
  'Podrejeni dolg je prikazan z lastniškimi instrumenti v vrstici 0210, pristop poslovnega kazalnika pa le v vrstici 0590.',
);

export const C02: FormDefinition = {
  ...template('C 02.00', TITLE, 'Art. 92(3)', ({ context }) => [
    SUPPLIED,
    ...(underCrr3(context) ? [NEW_IN_CRR3] : []),
  ]),
  tables(facts) {
    const { adequacy } = facts.result;
    if (!adequacy) return [];
    const figures = figuresByRow(facts, adequacy);
    const rows = outlineRows(ROWS, AMOUNT, (code, terms) => {
      if (code === '0010') return total(adequacy.total_rwa, terms);
      return figures.get(code) ?? (terms.length > 0 ? sum(terms) : undefined);
    });
    return [{ id: 'main', title: TITLE, columns: AMOUNT_COLUMNS, rows }];
  },
  rules(review, facts) {
    const [form, opRisk] = [review('c02.00'), review('c16.00')];
    const { op_risk, large_exposures } = facts.result;
    const excesses = sumOf(large_exposures?.groups ?? [], (group) => money(group.trading_excess?.requirement ?? '0'));
    return [
      sumsRule(form, [AMOUNT]),
      tiesToCredit(review, facts),
      rule(
        'Each approach to operational risk is column 0071 of C 16.00',
        'Vsak pristop za operativno tveganje je enak stolpcu 0071 v C 16.00',
        (opRisk.table ? Object.values(APPROACH_ROWS) : []).map(({ inC02, inC16 }) =>
          form.equals(inC02, AMOUNT, opRisk.at(inC16, '0071')),
        ),
      ),
      rule('Rows 0590 and 0680 are 12.5 times their requirements', 'Vrstici 0590 in 0680 sta 12,5-kratnik zahtev', [
        form.equals('0590', AMOUNT, percentOf(money(op_risk?.requirement ?? '0'), 1250), CENT),
        form.equals('0680', AMOUNT, percentOf(excesses, 1250), CENT),
      ]),
    ];
  },
};
