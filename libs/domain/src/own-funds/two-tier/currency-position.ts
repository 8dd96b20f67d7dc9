import { basisOf, type Citation, type Cited } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import { atLeastZero, formatMoney, greater, percentOf, sumOf, type Money, type Percent } from '../../values/money';
import { byId, groupBy } from '../../values/order';
import type { Risk } from '../adequacy/risks';
import type { FxRiskSection } from '../sections';
import { working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';

export interface CurrencyRules {
  readonly from: Cited<IsoDate>;
  readonly position: Citation;
  readonly requirement: Cited<Percent>;
  /** A position under this share of capital needs none. */
  readonly exemptBelow: Cited<Percent>;
}

function netPositions(paper: Workpaper): { id: string; position: Money }[] {
  const records = paper.records('fx_position').toSorted(byId);
  const own = paper.context.institution.currency;
  for (const { id } of records.filter(({ currency }) => currency === own))
    paper.note(
      'position_in_own_currency',
      id,
      `Position ${id} is in ${own}, the institution's own currency, and is left out.`,
    );
  const byCurrency = groupBy(records, ({ currency }) => (currency === own ? undefined : currency));
  return [...byCurrency]
    .map(([id, all]) => ({ id, position: sumOf(all, (each) => paper.value(each, each.amount, 'Position') ?? 0n) }))
    .sort(byId);
}

/** Points 11 and 13. `capital` is undefined where the book has no capital items; no position is then exempt. */
export function assessCurrencyRisk(
  paper: Workpaper,
  capital: Money | undefined,
  rules: CurrencyRules,
): { section: FxRiskSection; risk: Risk } | undefined {
  const { institution, lawDate } = paper.context;
  const given = paper.records('fx_position').length > 0;
  if (lawDate < rules.from.value || !given) {
    const why =
      lawDate < rules.from.value
        ? `The currency position counts only from ${rules.from.value}`
        : 'The book has no fx_positions';
    paper.note('no_currency_position', institution.id, `${why}, so there is no requirement for currency risk.`);
    return undefined;
  }
  const currencies = netPositions(paper);
  const long = sumOf(currencies, ({ position }) => atLeastZero(position));
  const short = sumOf(currencies, ({ position }) => atLeastZero(-position));
  const position = greater(long, short);
  const exempt = capital !== undefined && position < percentOf(capital, rules.exemptBelow.value);
  const requirement = exempt ? 0n : percentOf(position, rules.requirement.value);
  const basis = [
    working(rules.position, 'The greater of the net long and the net short positions', { long, short }),
    exempt
      ? working(rules.exemptBelow, `A position under ${rules.exemptBelow.value} % of capital needs no capital`, {
          position,
          capital,
        })
      : basisOf(rules.requirement, `${rules.requirement.value} % of the position`),
  ];
  const section = {
    position: formatMoney(position),
    requirement: formatMoney(requirement),
    long: formatMoney(long),
    short: formatMoney(short),
    currencies: currencies.map((each) => ({ id: each.id, position: formatMoney(each.position) })),
    basis,
  };
  return { section, risk: { id: 'currency', label: 'Currency risk', source: 'computed', requirement, basis } };
}
