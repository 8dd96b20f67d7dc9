import { CENT, percentOf, type Context, type Memorandum, type Percent, type RiskEntry } from '@kapital/domain';
import { rule, sumsRule, type Comparison, type TableReader } from '../checks';
import { label, TOTAL, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { derived, stated, type Figure } from '../figure';
import type { Label } from '../shapes';
import { incomeFigure, riskFigure } from '../sources/risks';
import { OWN_LAYOUT } from '../terms/notes';
import { ADEQUACY, coverRows, coverRule, riskLabel } from './adequacy';
import { AMOUNT, line, STATEMENT_COLUMNS } from './form';
import { statementRules, statementTable } from './own-funds';

const REQUIREMENT = 'requirement';
/** PSD2 Art. 9(1) method A and Directive 2009/110 Art. 5(3), restated so that the check does not lean on the calculation. */
const SHARE_OF_INPUT: Readonly<Record<string, Percent>> = { fixed_overheads: 10, average_e_money: 2 };

/** `$1` and `$2` are the numbers in the English label. */
const WORKINGS: Readonly<Record<string, string>> = {
  fixed_overheads: 'Stalni splošni stroški preteklega leta',
  payment_volume: 'Plačilne transakcije preteklega leta',
  monthly_volume: 'Mesečni obseg plačil',
  indicator: 'Relevantni kazalnik za leto $1',
  indicator_floor: '$1 % njegovega povprečja',
  slices: 'Vsota tranš',
  scaled: 'Pomnoženo s k = $1',
  adjustment: 'Prilagoditev nadzornika za $1 %',
  average_e_money: 'Povprečni znesek elektronskega denarja v obtoku',
};

/** A year keeps its four digits together. */
function inSlovenian(number: string): string {
  return number.replace('.', ',').replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '.'));
}

function workingLabel({ id, label: en }: Memorandum): Label {
  const numbers = (en.match(/-?\d(?:[\d.]|,\d)*/g) ?? []).map((number) => inSlovenian(number.replaceAll(',', '')));
  const slice = numbers.length > 1 ? '$1 % tranše do $2 EUR' : '$1 % tranše nad tem zneskom';
  const pattern = id.startsWith('slice_') ? slice : (WORKINGS[id] ?? en);
  return label(
    en,
    pattern.replace(/\$(\d)/g, (_, at: string) => numbers[Number(at) - 1] ?? ''),
  );
}

function workingFigure(facts: Facts, { id, amount, basis }: Memorandum): Figure {
  const step = stated(id, amount, basis);
  return id.startsWith('indicator')
    ? derived(
        amount,
        step,
        incomeFigure(facts, () => true),
      )
    : step;
}

function requirementTable(facts: Facts, risk: RiskEntry): DraftTable {
  const method = risk.basis[0]?.step.replace('Method ', '');
  const name = label(`Requirement, method ${method}`, `Kapitalska zahteva, metoda ${method}`);
  const rows = [
    ...risk.workings.map((each) => line(each.id, workingLabel(each), workingFigure(facts, each), each.basis)),
    line(REQUIREMENT, name, riskFigure(facts, risk, 'requirement'), risk.basis, TOTAL),
  ];
  return { id: 'main', title: riskLabel(risk), columns: STATEMENT_COLUMNS, rows };
}

function workingComparisons(form: TableReader): Comparison[] {
  const slices = form.codes.filter((code) => code.startsWith('slice_'));
  const charged = Object.entries(SHARE_OF_INPUT).reduce(
    (sum, [code, pct]) => sum + percentOf(form.at(code, AMOUNT), pct),
    form.down(AMOUNT, ['scaled', 'adjustment']),
  );
  return [
    form.equals(REQUIREMENT, AMOUNT, charged, 2n * CENT),
    ...(slices.length > 0
      ? [form.equals('slices', AMOUNT, form.down(AMOUNT, slices), BigInt(slices.length) * CENT)]
      : []),
  ];
}

const underPayments = ({ ruleSet }: Context): boolean => ruleSet === 'si-payments';

function paymentForm(number: number, title: Label): Omit<FormDefinition, 'tables' | 'rules'> {
  return {
    id: `ks${number}`,
    code: `KS ${number}`,
    title,
    fits: underPayments,
    sources: () => [{ act: 'own-funds-payments-2018', article: 'Art. 8' }],
    notes: () => [OWN_LAYOUT],
  };
}

function requirementForm(number: number, title: Label, riskId: string): FormDefinition {
  const base = paymentForm(number, title);
  return {
    ...base,
    tables: (facts) =>
      (facts.result.adequacy?.risks ?? [])
        .filter(({ id, source }) => id === riskId && source !== 'missing')
        .map((risk) => requirementTable(facts, risk)),
    rules: (review) => [
      rule(
        'The requirement follows from its rows',
        'Zahteva izhaja iz svojih vrstic',
        workingComparisons(review(base.id)),
      ),
      rule('The requirement is that of KS 1', 'Zahteva je enaka tisti v KS 1', [
        review(base.id).equals(REQUIREMENT, AMOUNT, review('ks1', 'cover').at(riskId, AMOUNT)),
      ]),
    ],
  };
}

export const KS1: FormDefinition = {
  ...paymentForm(1, label('Report on own funds', 'Poročilo o izračunu kapitala')),
  tables(facts) {
    const { own_funds, adequacy } = facts.result;
    if (!adequacy) return [];
    const risks = adequacy.risks.map((risk) =>
      line(risk.id, riskLabel(risk), riskFigure(facts, risk, 'requirement'), risk.basis, { level: 1 }),
    );
    const cover = { id: 'cover', title: ADEQUACY, columns: STATEMENT_COLUMNS, rows: coverRows(facts, adequacy, risks) };
    return [...(own_funds ? [statementTable(facts, own_funds)] : []), cover];
  },
  rules(review, { result }) {
    const [sums, ...others] = statementRules(review('ks1', 'statement'), result.own_funds);
    const cover = sumsRule(review('ks1', 'cover'), [AMOUNT]);
    const comparisons = [...(sums?.comparisons ?? []), ...cover.comparisons];
    return [{ ...cover, comparisons }, ...others, coverRule(review, 'ks1', 'ks1')];
  },
};

export const KS2 = requirementForm(
  2,
  label('Report on the requirement for payment services', 'Poročilo o kapitalski zahtevi za plačilne storitve'),
  'payment_services',
);

export const KS3: FormDefinition = {
  ...requirementForm(
    3,
    label(
      'Report on the requirement for electronic money',
      'Poročilo o kapitalski zahtevi za izdajanje elektronskega denarja',
    ),
    'e_money',
  ),
  fits: (context) => underPayments(context) && context.institution.type === 'e_money_institution',
};
