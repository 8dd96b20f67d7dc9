import { money, type ClassTotal, type Context, type CreditRiskSection, type ExposureClass } from '@kapital/domain';
import { rule, sumsRule } from '../checks';
import { underCrr3 } from '../corep/template';
import { column, label, row, TOTAL, type DraftCells, type DraftRow, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { creditFigure, type WeightFilter } from '../sources/credit';
import { CLASS_LABELS, weightLabel } from '../terms/credit';
import { NO_2025_LAYOUTS, OWN_LAYOUT } from '../terms/notes';
import { under1999, underOldRules } from './form';

const TITLE = label('Credit risk by class and weight', 'Kreditno tveganje po kategorijah in utežeh');

interface Slice {
  readonly code: string;
  readonly totals: Pick<ClassTotal, 'exposure_value' | 'rwa'>;
  readonly matches: WeightFilter;
  readonly look: Omit<DraftRow, 'code' | 'cells'>;
}

function slicesOf(section: CreditRiskSection): Slice[] {
  const all = { label: label('All exposures', 'Vse izpostavljenosti'), level: 0, ...TOTAL };
  return [
    { code: 'total', totals: section, matches: () => true, look: all },
    ...section.classes.flatMap((totals): Slice[] => [
      {
        code: totals.id,
        totals,
        matches: (name) => name === totals.id,
        look: { label: CLASS_LABELS[totals.id as ExposureClass], level: 1, ...TOTAL },
      },
      ...totals.weights.map((weight): Slice => ({
        code: `${totals.id}.${weight.weight_pct}`,
        totals: weight,
        matches: (name, pct) => name === totals.id && String(pct) === weight.weight_pct,
        look: { label: weightLabel(weight.weight_pct), level: 2 },
      })),
    ]),
  ];
}

function cellsOf(facts: Facts, { totals, matches }: Slice): DraftCells {
  return {
    exposure_value: creditFigure(facts, money(totals.exposure_value), 'exposureValue', matches),
    rwa: creditFigure(facts, money(totals.rwa), 'rwa', matches),
  };
}

function sourcesOf(context: Context): ReturnType<FormDefinition['sources']> {
  if (underCrr3(context)) return [{ act: 'crr', article: 'Art. 111-141' }];
  return [
    under1999(context)
      ? { act: 'capital-adequacy-1999', article: 'point 21' }
      : { act: 'credit-risk-2006', article: '' },
  ];
}

export const CREDIT_RISK_FORM: FormDefinition = {
  id: 'credit-risk',
  code: 'Credit risk',
  title: TITLE,
  fits: (context) => underOldRules(context) || underCrr3(context),
  sources: sourcesOf,
  notes: ({ context }) => [OWN_LAYOUT, ...(underCrr3(context) ? [NO_2025_LAYOUTS] : [])],
  tables(facts) {
    const section = facts.result.credit_risk;
    if (!section) return [];
    const columns = [
      column('exposure_value', 'Exposure value', 'Vrednost izpostavljenosti'),
      column('rwa', 'Risk-weighted amount', 'Tveganju prilagojeni znesek'),
    ];
    const rows = slicesOf(section).map((slice) => row(slice.code, slice.look.label, cellsOf(facts, slice), slice.look));
    return [{ id: 'main', title: TITLE, columns, rows }];
  },
  rules(review, { result: { credit_risk }, weights }) {
    const form = review('credit-risk');
    const toDetail = (credit_risk ? slicesOf(credit_risk) : []).flatMap(({ code, matches }) => [
      form.equals(code, 'exposure_value', weights.sum('exposureValue', matches)),
      form.equals(code, 'rwa', weights.sum('rwa', matches)),
    ]);
    return [
      sumsRule(form, ['exposure_value', 'rwa']),
      rule('Each row is the sum of its exposures', 'Vsaka vrstica je vsota svojih izpostavljenosti', toDetail),
    ];
  },
};
