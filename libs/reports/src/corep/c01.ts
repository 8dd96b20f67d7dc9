import { CENT, groupBy, type OwnFundsLine, type OwnFundsSection } from '@kapital/domain';
import { rule, sumsRule } from '../checks';
import { label, outlineRows, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import { negated, sum, total, type Figure } from '../figure';
import { bookAmount, taxOn, lineFigure, nameOf } from '../sources/own-funds';
import { C01_ROWS, TAX_ROWS, TIER_LAYOUTS } from './c01-layout';
import { AMOUNT, AMOUNT_COLUMNS, template } from './template';

const TITLE = label('Own funds', 'Kapital');

function rowOf(line: OwnFundsLine): string | undefined {
  const layout = TIER_LAYOUTS[line.tier];
  if (!layout) return undefined;
  const name = nameOf(line);
  const [named] = Object.entries(layout.rows).find(([, names]) => names.includes(name)) ?? [];
  if (named) return named;
  if (name.includes('grandfather')) return layout.grandfathered;
  return line.transitional ? layout.transitional : layout.other;
}

function figuresByRow(facts: Facts, { lines, items }: OwnFundsSection): Map<string, Figure> {
  const linesByRow = groupBy(lines, rowOf);
  const figures = new Map(
    [...linesByRow].map(([code, own]) => [code, sum(own.map((line) => lineFigure(facts, line)))]),
  );
  const add = (code: string, figure: Figure): unknown => figures.set(code, sum([figures.get(code), figure]));

  for (const [code, taxCode] of Object.entries(TAX_ROWS)) {
    const ids = new Set(linesByRow.get(code)?.map(({ id }) => id));
    const deducted = items.filter((item) => item.lines.some(({ id }) => ids.has(id)));
    const assets = bookAmount(deducted);
    if (!assets) continue;
    const tax = taxOn(deducted, ids, (figures.get(code)?.amount ?? 0n) + assets.amount);
    figures.set(code, negated(assets));
    if (tax.amount !== 0n) add(taxCode, tax);
  }

  const refused = (types: readonly string[] = []): Figure | undefined =>
    bookAmount(items.filter((item) => types.includes(item.type) && item.lines.length === 0));
  for (const { rows, paidUp, ineligible } of Object.values(TIER_LAYOUTS)) {
    const instruments = refused(rows[paidUp]);
    if (instruments) add(ineligible, instruments);
  }
  const unverifiedProfit = refused(['interim_profit']);
  if (unverifiedProfit) {
    add('0160', unverifiedProfit);
    add('0170', negated(unverifiedProfit));
  }
  return figures;
}

function totalsOf({ total, tier1, cet1, at1, tier2 }: OwnFundsSection): Record<string, string> {
  return { '0010': total, '0015': tier1, '0020': cet1 ?? '0', '0530': at1 ?? '0', '0750': tier2 };
}

export const C01: FormDefinition = {
  ...template('C 01.00', TITLE, 'Art. 25-88'),
  tables(facts) {
    const section = facts.result.own_funds;
    if (!section) return [];
    const [figures, totals] = [figuresByRow(facts, section), totalsOf(section)];
    const rows = outlineRows(C01_ROWS, AMOUNT, (code, terms) => {
      const value = totals[code];
      if (value !== undefined) return total(value, terms);
      return terms.length > 0 ? sum(terms) : figures.get(code);
    });
    return [{ id: 'main', title: TITLE, columns: AMOUNT_COLUMNS, rows }];
  },
  rules(review, { result: { own_funds } }) {
    const form = review('c01.00');
    const totals = Object.entries(own_funds ? totalsOf(own_funds) : {});
    return [
      sumsRule(form, [AMOUNT]),
      rule(
        'The tiers are those of the calculation',
        'Ravni kapitala so enake izračunanim',
        totals.map(([code, value]) => form.equals(code, AMOUNT, value)),
      ),
      rule('What one tier passes on, the next one bears', 'Preneseni odbitki bremenijo višjo raven kapitala', [
        form.equals('0440', AMOUNT, -form.at('0740', AMOUNT), CENT),
        form.equals('0720', AMOUNT, -form.at('0970', AMOUNT), CENT),
      ]),
    ];
  },
};
