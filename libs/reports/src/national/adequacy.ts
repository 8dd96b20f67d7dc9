import {
  absolute,
  CENT,
  greater,
  money,
  percentOf,
  type AdequacySection,
  type FxRiskSection,
  type RiskEntry,
} from '@kapital/domain';
import { rule, sumsRule, type Review, type Rule } from '../checks';
import {
  asIs,
  column,
  label,
  PERCENT,
  row,
  TOTAL,
  type DraftRow,
  type DraftTable,
  type FormDefinition,
} from '../draft';
import type { Facts } from '../facts';
import { derived, stated, total } from '../figure';
import type { Label } from '../shapes';
import { tierFigure } from '../sources/own-funds';
import { allRisks, riskFigure } from '../sources/risks';
import { OWN_LAYOUT } from '../terms/notes';
import { AMOUNT, ARTICLE, articleOf, line, STATEMENT_COLUMNS, under1999, underOldRules } from './form';
import { OWN_FUNDS, OWN_FUNDS_ROW, ownFundsAct } from './own-funds';

const RISKS: Readonly<Record<string, string>> = {
  credit: 'Kreditno tveganje',
  currency: 'Valutno tveganje',
  operational: 'Operativno tveganje',
  irb: 'Kreditno tveganje, pristop IRB',
  securitisation: 'Listinjenje',
  counterparty: 'Tveganje nasprotne stranke',
  settlement: 'Tveganje poravnave',
  market: 'Tržna tveganja',
  trading_excess: 'Preseganja največje dopustne izpostavljenosti v trgovalni knjigi',
  payment_services: 'Plačilne storitve',
  e_money: 'Izdajanje elektronskega denarja',
};
const SOURCES = {
  computed: label('computed', 'izračunano'),
  supplied: label('supplied', 'podano'),
  missing: label('missing', 'manjka'),
};

export function riskLabel({ id, label: en }: RiskEntry): Label {
  return label(en, RISKS[id] ?? en);
}

function requirementsTable(facts: Facts, { risks, requirement, total_rwa }: AdequacySection): DraftTable {
  const totals = {
    requirement: total(requirement, [allRisks(facts, 'requirement')]),
    rwa: total(total_rwa, [allRisks(facts, 'rwa')]),
  };
  const rows = risks.map((risk) => {
    const amounts = { requirement: riskFigure(facts, risk, 'requirement'), rwa: riskFigure(facts, risk, 'rwa') };
    const cells = { ...amounts, source: risk.source, article: articleOf(risk.basis) };
    return row(risk.id, riskLabel(risk), cells, { level: 1 });
  });
  return {
    id: 'requirements',
    title: label('Requirements by risk', 'Kapitalske zahteve po tveganjih'),
    columns: [
      column('requirement', 'Requirement', 'Kapitalska zahteva'),
      column('rwa', 'Risk-weighted amount', 'Tveganju prilagojeni znesek'),
      { ...column('source', 'Source', 'Vir', 'text'), terms: SOURCES },
      ARTICLE,
    ],
    rows: [row('total', label('All risks', 'Vsa tveganja'), totals, TOTAL), ...rows],
  };
}

/** Own funds against the minimum. `terms` stand under the sum of the requirements. */
export function coverRows(facts: Facts, section: AdequacySection, terms: readonly DraftRow[] = []): DraftRow[] {
  const [ofInitial, ofMinimum] = [section.basis.slice(0, 1), section.basis.slice(1)];
  const ownFunds = total(facts.result.own_funds?.total ?? '0', [tierFigure(facts)]);
  const requirement = total(section.requirement, [allRisks(facts, 'requirement')]);
  const initial = stated('initial_capital', section.initial_capital, ofInitial);
  const minimum = derived(section.minimum, requirement, initial);
  const surplus = derived(section.surplus, ownFunds, minimum);
  return [
    line(OWN_FUNDS_ROW, OWN_FUNDS, ownFunds, [], TOTAL),
    line('requirement', label('Sum of the requirements', 'Vsota kapitalskih zahtev'), requirement),
    ...terms,
    line('initial_capital', label('Initial capital', 'Najnižji osnovni oziroma ustanovni kapital'), initial, ofInitial),
    line('minimum', label('Minimum own funds', 'Minimalni kapital'), minimum, ofMinimum),
    line('surplus', label('Surplus or deficit', 'Presežek ali primanjkljaj kapitala'), surplus, [], TOTAL),
  ];
}

export function coverRule(review: Review, formId: string, statementFormId: string): Rule {
  const cover = review(formId, 'cover');
  const at = (code: string): bigint => cover.at(code, AMOUNT);
  return rule(
    'The surplus is the own funds of the statement less the minimum',
    'Presežek je izkazani kapital, zmanjšan za minimalni kapital',
    [
      cover.equals(OWN_FUNDS_ROW, AMOUNT, review(statementFormId, 'statement').at(OWN_FUNDS_ROW, AMOUNT)),
      cover.equals('minimum', AMOUNT, greater(at('requirement'), at('initial_capital'))),
      cover.equals('surplus', AMOUNT, at(OWN_FUNDS_ROW) - at('minimum'), CENT),
    ],
  );
}

export const ADEQUACY = label('Capital adequacy', 'Kapitalska ustreznost');

function coverTable(facts: Facts, section: AdequacySection): DraftTable {
  const ratio = (code: string, name: Label, value: string | null, capital = tierFigure(facts)): DraftRow =>
    line(code, name, value === null ? undefined : derived(value, capital, allRisks(facts, 'rwa')), [], PERCENT);
  const rows = [
    ...coverRows(facts, section),
    ratio('ratio', label('Capital adequacy ratio', 'Količnik kapitalske ustreznosti'), section.ratio_pct),
    ratio(
      'tier1_ratio',
      label('Tier 1 ratio', 'Količnik temeljnega kapitala'),
      section.tier1_ratio_pct,
      tierFigure(facts, 'tier1'),
    ),
  ];
  return { id: 'cover', title: ADEQUACY, columns: STATEMENT_COLUMNS, rows };
}

function currencyTable({ currencies, basis, ...section }: FxRiskSection): DraftTable {
  const positions = currencies.map(({ id, position }) => ({ id, figure: stated(id, position) }));
  const worked = (code: keyof typeof section, name: Label): DraftRow =>
    line(
      code,
      name,
      derived(section[code], ...positions.map(({ figure }) => figure)),
      code === 'requirement' ? basis.slice(-1) : [],
      TOTAL,
    );
  return {
    id: 'currencies',
    title: label('Currency risk', 'Valutno tveganje'),
    columns: STATEMENT_COLUMNS,
    rows: [
      ...positions.map(({ id, figure }) => line(id, asIs(id), figure)),
      worked('long', label('Long positions', 'Dolge pozicije')),
      worked('short', label('Short positions', 'Kratke pozicije')),
      worked('position', label('Overall open position', 'Skupna odprta devizna pozicija')),
      worked('requirement', label('Requirement', 'Kapitalska zahteva')),
    ],
  };
}

function rulesOf(review: Review, { result }: Facts): Rule[] {
  const [cover, risks] = [review('adequacy', 'cover'), review('adequacy', 'requirements')];
  const currencies = review('adequacy', 'currencies');
  const [rwa, ownFunds] = [risks.at('total', 'rwa'), review('own-funds')];
  const held = (result.fx_risk?.currencies ?? []).map(({ id }) => id);
  return [
    sumsRule(risks, ['requirement', 'rwa']),
    coverRule(review, 'adequacy', 'own-funds'),
    rule(
      'Each risk-weighted amount is 12.5 times its requirement',
      'Vsak tveganju prilagojeni znesek je 12,5-kratnik zahteve',
      risks.codes.map((code) => risks.equals(code, 'rwa', percentOf(risks.at(code, 'requirement'), 1250), 14n * CENT)),
    ),
    rule('The ratios follow from own funds and the risks', 'Količnika izhajata iz kapitala in tveganj', [
      cover.equals('requirement', AMOUNT, risks.at('total', 'requirement')),
      ...cover.isShare('ratio', AMOUNT, ownFunds.at(OWN_FUNDS_ROW, AMOUNT), rwa),
      ...cover.isShare('tier1_ratio', AMOUNT, ownFunds.at('tier1', AMOUNT), rwa),
    ]),
    rule('Each risk is that of its own table', 'Vsako tveganje je enako tistemu v svoji tabeli', [
      risks.equals('credit', 'rwa', review('credit-risk').at('total', 'rwa')),
      risks.equals('currency', 'requirement', currencies.at('requirement', AMOUNT), CENT),
      risks.equals('operational', 'requirement', money(result.op_risk?.requirement ?? '0'), CENT),
    ]),
    rule(
      'The long and short positions are those of the currencies',
      'Dolge in kratke pozicije so vsote pozicij po valutah',
      held.length === 0
        ? []
        : [
            currencies.equals(
              'long',
              AMOUNT,
              currencies.down(AMOUNT, held) + absolute(currencies.at('short', AMOUNT)),
              BigInt(held.length + 1) * CENT,
            ),
          ],
    ),
  ];
}

export const ADEQUACY_FORM: FormDefinition = {
  id: 'adequacy',
  code: 'Adequacy',
  title: label('Report on capital adequacy', 'Poročilo o kapitalski ustreznosti'),
  fits: underOldRules,
  sources: (context) => [{ act: ownFundsAct(context), article: under1999(context) ? 'point 21' : '' }],
  notes: () => [OWN_LAYOUT],
  tables(facts) {
    const { adequacy, fx_risk } = facts.result;
    if (!adequacy) return [];
    return [
      coverTable(facts, adequacy),
      requirementsTable(facts, adequacy),
      ...(fx_risk ? [currencyTable(fx_risk)] : []),
    ];
  },
  rules: rulesOf,
};
