import type { Context } from '../book/context';
import { basisOf } from '../law/citation';
import type { FeePayer } from '../records/resolution';
import { yearOf } from '../values/calendar';
import { atLeastZero, formatMoney, lesser, roundToCent, shareOf, showMoney, sumOf, type Money } from '../values/money';
import { byId, groupBy } from '../values/order';
import { apportion } from './apportion';
import { figureOf, reportGap } from './figures';
import { fullMonths, MONTHS_A_YEAR } from './months';
import type { FeeRules, FeeShare, FeeStatement, ResolutionBook, Trail } from './shapes';
import { billedPayers } from './succession';

interface Liability {
  readonly payer: FeePayer;
  readonly months: number;
  readonly billedTo: string | undefined;
}

interface Share extends Liability {
  readonly fixed: Money;
  readonly variable: Money;
}

/** A share that nobody takes over is spread over the rest, by leaving its payer out of the sharing. */
const monthsCharged = ({ months, billedTo }: Liability): bigint => (billedTo === undefined ? 0n : BigInt(months));

function totalFee(book: ResolutionBook, rules: FeeRules, trail: Trail): { actual: Money; total: Money } | undefined {
  const costs = figureOf(book, 'resolution_costs', trail);
  if (costs === undefined) {
    reportGap(trail, 'resolution_costs', 'The annual fee needs the figure resolution_costs.');
    return undefined;
  }
  const cases = figureOf(book, 'resolution_case_costs', trail) ?? 0n;
  if (cases > costs)
    reportGap(
      trail,
      'resolution_case_costs',
      'resolution_case_costs is above resolution_costs, of which it is a part.',
    );
  const actual = roundToCent(atLeastZero(costs - cases));
  const set = roundToCent(figureOf(book, 'resolution_fee_total', trail) ?? actual);
  if (set > actual) {
    trail.notices.push({
      code: 'resolution_fee_capped',
      subject: 'resolution_fee_total',
      message: `The fee cannot exceed the actual costs, so ${showMoney(actual)} is shared.`,
    });
  }
  const total = lesser(set, actual);
  const inputs = { costs: formatMoney(costs), case_costs: formatMoney(cases), total: formatMoney(total) };
  trail.basis.push(
    basisOf(rules.costs, 'The total fee: at most the costs, without those of particular proceedings', inputs),
  );
  return { actual, total };
}

function liabilitiesOf(payers: readonly FeePayer[], year: number, trail: Trail): Liability[] {
  const billed = billedPayers(payers, year);
  return payers.toSorted(byId).map((payer) => {
    const [months, billedTo] = [fullMonths(payer, year), billed.get(payer.id)];
    if (payer.successor_id !== undefined && billedTo === undefined && months > 0) {
      const message = `The successor ${payer.successor_id} of ${payer.id} is not a fee_payer at the end of ${year}, so the other payers bear its share.`;
      trail.notices.push({ code: 'successor_not_a_payer', subject: payer.id, message });
    }
    return { payer, months, billedTo };
  });
}

function fixedParts(liabilities: readonly Liability[], total: Money, book: ResolutionBook, trail: Trail): Money[] {
  const usual = figureOf(book, 'resolution_fixed_fee', trail);
  if (
    usual === undefined &&
    liabilities.some((each) => monthsCharged(each) > 0n && each.payer.fixed_part === undefined)
  ) {
    reportGap(
      trail,
      'resolution_fixed_fee',
      'Add the figure resolution_fixed_fee, or a fixed_part for each payer. Zero is used meanwhile.',
    );
  }
  const parts = liabilities.map((each) =>
    roundToCent(shareOf(each.payer.fixed_part ?? usual ?? 0n, monthsCharged(each), BigInt(MONTHS_A_YEAR))),
  );
  if (sumOf(parts, (part) => part) <= total) return parts;
  trail.notices.push({
    code: 'resolution_fee_capped',
    subject: 'resolution_fixed_fee',
    message: 'The fixed parts alone exceed the total fee, so they are scaled down to it.',
  });
  return apportion(total, parts);
}

function variableParts(liabilities: readonly Liability[], rest: Money, trail: Trail): Money[] {
  const weights = liabilities.map((each) => (each.payer.variable_base ?? 0n) * monthsCharged(each));
  if (rest > 0n && weights.every((weight) => weight === 0n)) {
    reportGap(
      trail,
      'variable_base',
      'No fee_payer has a variable_base, so the variable part is shared by months alone.',
    );
    return apportion(rest, liabilities.map(monthsCharged));
  }
  for (const each of liabilities) {
    if (rest === 0n || monthsCharged(each) === 0n || each.payer.variable_base !== undefined) continue;
    reportGap(
      trail,
      each.payer.id,
      `The fee_payer ${each.payer.id} has no variable_base. Give one, 0 if it owes only the fixed part.`,
    );
  }
  return apportion(rest, weights);
}

function statementLines(shares: readonly Share[]): FeeShare[] {
  const bills = groupBy(shares, (share) => share.billedTo);
  return shares.map(({ payer, months, billedTo, fixed, variable }) => {
    const total = sumOf(bills.get(payer.id) ?? [], (share) => share.fixed + share.variable);
    return {
      id: payer.id,
      name: payer.name ?? null,
      months,
      fixed: formatMoney(fixed),
      variable: formatMoney(variable),
      taken_over: formatMoney(billedTo === payer.id ? total - fixed - variable : 0n),
      total: formatMoney(total),
      billed_to: billedTo ?? null,
    };
  });
}

/** The fee for the reporting date's year, shared among the payers to the cent. */
export function feeStatementOf(
  book: ResolutionBook,
  rules: FeeRules,
  context: Context,
  trail: Trail,
): FeeStatement | null {
  const year = yearOf(context.reportingDate);
  const fee = totalFee(book, rules, trail);
  if (!fee) return null;
  const liabilities = liabilitiesOf(book.fee_payer, year, trail);
  if (liabilities.every((each) => monthsCharged(each) === 0n)) {
    reportGap(
      trail,
      'fee_payer',
      `The annual fee cannot be shared: no fee_payer is liable for a full month of ${year}.`,
    );
    return null;
  }
  const fixed = fixedParts(liabilities, fee.total, book, trail);
  const rest = fee.total - sumOf(fixed, (part) => part);
  const variable = variableParts(liabilities, rest, trail);
  const payers = statementLines(
    liabilities.map((each, at) => ({ ...each, fixed: fixed[at] ?? 0n, variable: variable[at] ?? 0n })),
  );
  const own_share = payers.find(({ id }) => id === context.institution.id)?.total ?? null;
  trail.basis.push(
    basisOf(rules.parts, 'A fixed part each, and the rest in proportion to variable_base', {
      fixed: formatMoney(fee.total - rest),
      variable: formatMoney(rest),
    }),
    basisOf(rules.fullMonths, 'Both parts go by full months'),
    basisOf(rules.succession, "A ceased payer's share goes to its successor, or else to all the others"),
    basisOf(
      rules.statement,
      'The bill states the costs, the total fee and the share',
      own_share === null ? undefined : { own_share },
    ),
  );
  return { year, actual_costs: formatMoney(fee.actual), total: formatMoney(fee.total), own_share, payers };
}
