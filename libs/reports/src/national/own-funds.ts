import { CAPITAL_TIERS, type CapitalTier, type Citation, type Context, type OwnFundsSection } from '@kapital/domain';
import { rule, sumsRule, type Rule, type TableReader } from '../checks';
import { label, TOTAL, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { total } from '../figure';
import { lineFigure, tierFigure } from '../sources/own-funds';
import { OWN_LAYOUT } from '../terms/notes';
import { lineLabel, TIER_LABELS } from '../terms/own-funds';
import { AMOUNT, isBrokerage, line, STATEMENT_COLUMNS, under1999, underOldRules } from './form';

export const OWN_FUNDS = label('Own funds', 'Kapital');
export const OWN_FUNDS_ROW = 'own_funds';

export function ownFundsAct(context: Context): Citation['act'] {
  if (under1999(context)) return 'capital-adequacy-1999';
  return isBrokerage(context) ? 'own-funds-brokerages-2011' : 'own-funds-2006';
}

function statedTiers({ cet1, at1, tier1, tier2, tier3 }: OwnFundsSection): Partial<Record<CapitalTier, string>> {
  return cet1 === null || at1 === null ? { tier1, tier2, tier3 } : { cet1, at1, tier2 };
}

/** The waterfall: each tier with its lines. */
export function statementTable(facts: Facts, section: OwnFundsSection): DraftTable {
  const stated = statedTiers(section);
  const tiers = CAPITAL_TIERS.flatMap((tier) => {
    const lines = section.lines.filter((each) => each.tier === tier);
    const value = stated[tier];
    if (lines.length === 0 && (value === undefined || tier === 'tier3')) return [];
    const figure = value === undefined ? tierFigure(facts, tier) : total(value, [tierFigure(facts, tier)]);
    return [
      line(tier === 'total' ? 'deductions' : tier, TIER_LABELS[tier], figure, [], { ...TOTAL, level: 1 }),
      ...lines.map((each) => line(each.id, lineLabel(each), lineFigure(facts, each), each.basis, { level: 2 })),
    ];
  });
  const rows = [line(OWN_FUNDS_ROW, OWN_FUNDS, total(section.total, [tierFigure(facts)]), [], TOTAL), ...tiers];
  return { id: 'statement', title: OWN_FUNDS, columns: STATEMENT_COLUMNS, rows };
}

export function statementRules(form: TableReader, section: OwnFundsSection | null): Rule[] {
  const totals = section ? Object.entries({ ...statedTiers(section), [OWN_FUNDS_ROW]: section.total }) : [];
  return [
    sumsRule(form, [AMOUNT]),
    rule(
      'The tiers are those of the calculation',
      'Ravni kapitala so enake izračunanim',
      totals.map(([code, value]) => form.equals(code, AMOUNT, value)),
    ),
  ];
}

export const OWN_FUNDS_FORM: FormDefinition = {
  id: 'own-funds',
  code: 'Own funds',
  title: label('Report on own funds', 'Poročilo o kapitalu'),
  fits: underOldRules,
  sources: (context) => [{ act: ownFundsAct(context), article: under1999(context) ? 'point 21' : '' }],
  notes: () => [OWN_LAYOUT],
  tables: (facts) => (facts.result.own_funds ? [statementTable(facts, facts.result.own_funds)] : []),
  rules: (review, { result }) => statementRules(review('own-funds'), result.own_funds),
};
