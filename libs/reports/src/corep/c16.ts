import {
  atLeastZero,
  BUSINESS_LINES,
  CENT,
  money,
  percentOf,
  roundToCent,
  shareOf,
  sumOf,
  type BusinessLine,
  type Money,
  type OpRiskLine,
  type OpRiskMethod,
  type OpRiskSection,
} from '@kapital/domain';
import { rule, type Comparison, type TableReader } from '../checks';
import { column, label, row, TOTAL, type DraftCells, type DraftRow, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { derived, negated, stated, type Figure } from '../figure';
import type { Label } from '../shapes';
import { incomeFigure } from '../sources/risks';
import { template, underCrr } from './template';

const TITLE = label('Operational risk', 'Operativno tveganje');
const INDICATORS = ['0010', '0020', '0030'] as const;
const LOANS = ['0040', '0050', '0060'] as const;
/** Art. 315(1), restated here so that the check does not lean on the calculation. */
const BASIC_RATE_PCT = 15;

export const APPROACH_ROWS: Partial<Record<OpRiskMethod, { readonly inC16: string; readonly inC02: string }>> = {
  basic: { inC16: '0010', inC02: '0600' },
  standardised: { inC16: '0020', inC02: '0610' },
  advanced: { inC16: '0130', inC02: '0620' },
};

const LINES: Readonly<Record<BusinessLine, readonly [code: string, name: Label, alternativeCode?: string]>> = {
  corporate_finance: ['0030', label('Corporate finance', 'Podjetniške finance')],
  trading_and_sales: ['0040', label('Trading and sales', 'Posli trgovanja')],
  retail_brokerage: ['0050', label('Retail brokerage', 'Posredovanje pri poslih na drobno')],
  commercial_banking: ['0060', label('Commercial banking', 'Komercialno bančništvo'), '0110'],
  retail_banking: ['0070', label('Retail banking', 'Bančništvo na drobno'), '0120'],
  payment_and_settlement: ['0080', label('Payment and settlement', 'Plačilni promet in poravnava')],
  agency_services: ['0090', label('Agency services', 'Agentske storitve')],
  asset_management: ['0100', label('Asset management', 'Upravljanje premoženja')],
};

// prettier-ignore
const COLUMNS = [
  column('0010', 'Relevant indicator: year -3', 'Relevantni kazalnik: leto -3'),
  column('0020', 'Relevant indicator: year -2', 'Relevantni kazalnik: leto -2'),
  column('0030', 'Relevant indicator: last year', 'Relevantni kazalnik: zadnje leto'),
  column('0040', 'Loans and advances: year -3', 'Krediti in druge terjatve: leto -3'),
  column('0050', 'Loans and advances: year -2', 'Krediti in druge terjatve: leto -2'),
  column('0060', 'Loans and advances: last year', 'Krediti in druge terjatve: zadnje leto'),
  column('0070', 'Own funds requirement', 'Kapitalska zahteva'),
  column('0071', 'Risk exposure amount', 'Znesek izpostavljenosti tveganju'),
  column('0090', 'Requirement before alleviation', 'Zahteva pred zmanjšanji'),
  column('0100', '(-) Expected loss', '(-) Pričakovana izguba'),
  column('0110', '(-) Diversification', '(-) Razpršitev'),
  column('0120', '(-) Insurance', '(-) Zavarovanje'),
];

/** Each approach's RWA. The last takes the cent, if any, by which they would miss the total of the result. */
export function weightedParts({ result }: Facts): { approach: OpRiskMethod; requirement: string; rwa: Money }[] {
  const parts = result.op_risk?.parts ?? [];
  const weighted = (requirement: string): Money => roundToCent(percentOf(money(requirement), 1250));
  const whole = result.adequacy?.risks.find(({ id }) => id === 'operational')?.rwa;
  const rest = whole === undefined ? 0n : money(whole) - sumOf(parts, ({ requirement }) => weighted(requirement));
  return parts.map((part, at) => ({
    ...part,
    rwa: weighted(part.requirement) + (at === parts.length - 1 ? rest : 0n),
  }));
}

/** Income with no business line takes the highest rate (Art. 318(2)(c)), which corporate finance has. */
function codeOf({ id, loans_and_advances }: OpRiskLine): string {
  const [code, , alternativeCode = code] = LINES[id === 'unassigned' ? 'corporate_finance' : id];
  return loans_and_advances === undefined ? code : alternativeCode;
}

/** The indicators of one approach: in all, or of the lines that go in one row. */
function yearCells(facts: Facts, { years }: OpRiskSection, approach: OpRiskMethod, code?: string): DraftCells {
  const cells: Record<string, Figure> = {};
  const own = years.filter((each) => each.approach === approach);
  own.forEach(({ year, indicator, lines: all }, index) => {
    const at = index + INDICATORS.length - own.length;
    const lines = all.filter((line) => code === undefined || codeOf(line) === code);
    if (code !== undefined && lines.length === 0) return;
    const income = incomeFigure(
      facts,
      (record) => record.year === year && lines.some(({ id }) => id === (record.business_line ?? 'unassigned')),
    );
    const amount = code === undefined ? indicator : sumOf(lines, (line) => money(line.indicator));
    cells[INDICATORS[at] ?? ''] = derived(amount, income);
    const loans = code === undefined ? undefined : lines[0]?.loans_and_advances;
    if (loans !== undefined) cells[LOANS[at] ?? ''] = derived(loans, income);
  });
  return cells;
}

function rowsOf(facts: Facts, section: OpRiskSection): DraftRow[] {
  const { advanced, basis } = section;
  const charged = (approach: OpRiskMethod): DraftCells => {
    const part = weightedParts(facts).find((each) => each.approach === approach);
    if (!part) return {};
    const requirement = stated(approach, part.requirement, basis);
    return { '0070': requirement, '0071': derived(part.rwa, requirement) };
  };
  const lineRow = (code: string, name: Label): DraftRow =>
    row(code, name, yearCells(facts, section, 'standardised', code), { level: 1, memo: true });
  const lines = BUSINESS_LINES.map((id) => LINES[id]);
  const model = advanced && {
    '0090': stated('quantile', advanced.quantile, basis),
    '0100': negated(stated('expected_loss_offset', advanced.expected_loss_offset, basis)),
    '0110': negated(stated('diversification', advanced.diversification, basis)),
    '0120': negated(stated('insurance_relief', advanced.insurance_relief, basis)),
  };
  const [basic, ama] = [yearCells(facts, section, 'basic'), yearCells(facts, section, 'advanced')];
  return [
    row('0010', label('Basic indicator approach', 'Enostavni pristop'), { ...basic, ...charged('basic') }, TOTAL),
    row('0020', label('Standardised approaches', 'Standardizirana pristopa'), charged('standardised'), TOTAL),
    ...lines.map(([code, name]) => lineRow(code, name)),
    ...lines.flatMap(([, { en, sl }, code]) => (code ? [lineRow(code, label(`${en} (ASA)`, `${sl} (ASA)`))] : [])),
    row('0130', label('Advanced approaches', 'Napredni pristopi'), { ...ama, ...charged('advanced'), ...model }, TOTAL),
  ];
}

/** Works each requirement out again from the form's own cells. */
function recomputed(form: TableReader, { years }: OpRiskSection): Comparison[] {
  const average = (amounts: readonly Money[]): Money =>
    shareOf(
      sumOf(amounts, (amount) => amount),
      1n,
      BigInt(Math.max(amounts.length, 1)),
    );
  const positive = INDICATORS.map((code) => form.at('0010', code)).filter((amount) => amount > 0n);
  const standardised = years.filter(({ approach }) => approach === 'standardised');
  const charges = standardised.map(({ lines }, index) => {
    const rates = new Map(lines.map((line) => [codeOf(line), line.rate_pct ?? 0]));
    const year = INDICATORS[index + INDICATORS.length - standardised.length] ?? '';
    return atLeastZero(sumOf(rates, ([code, pct]) => percentOf(form.at(code, year), pct)));
  });
  return [
    form.equals('0010', '0070', percentOf(average(positive), BASIC_RATE_PCT), 2n * CENT),
    form.equals('0020', '0070', average(charges), 2n * CENT),
    form.equals('0130', '0070', form.across('0130', ['0090', '0100', '0110', '0120']), 2n * CENT),
  ];
}

export const C16: FormDefinition = {
  ...template('C 16.00', TITLE, 'Art. 312-324', () => [
    label(
      'Income with no business line is shown under corporate finance, which has the highest rate.',
      'Prihodki brez poslovnega področja so prikazani pri podjetniških financah, ki imajo najvišjo stopnjo.',
    ),
  ]),
  fits: underCrr,
  tables(facts) {
    const section = facts.result.op_risk;
    return section ? [{ id: 'main', title: TITLE, columns: COLUMNS, rows: rowsOf(facts, section) }] : [];
  },
  rules(review, { result: { op_risk } }) {
    const form = review('c16.00');
    return [
      rule(
        'Each requirement follows from its indicators or alleviations',
        'Vsaka zahteva izhaja iz kazalnikov ali zmanjšanj',
        op_risk ? recomputed(form, op_risk) : [],
      ),
      rule(
        'Column 0071 is 12.5 times column 0070',
        'Stolpec 0071 je 12,5-kratnik stolpca 0070',
        Object.values(APPROACH_ROWS).map(({ inC16: code }) =>
          form.equals(code, '0071', percentOf(form.at(code, '0070'), 1250), 2n * CENT),
        ),
      ),
    ];
  },
};
