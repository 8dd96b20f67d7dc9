import { basisOf, type Citation, type Cited } from '../../law/citation';
import type { Income } from '../../records/op-risk';
import { addDays, yearOf } from '../../values/calendar';
import {
  atLeastZero,
  greater,
  grouped,
  lesser,
  percentOf,
  ratio,
  shareOf,
  sumOf,
  type Money,
  type Percent,
} from '../../values/money';
import { byId } from '../../values/order';
import { euroThreshold } from '../adequacy/initial-capital';
import { missingRisk, type Risk } from '../adequacy/risks';
import type { CapitalFigure } from '../figures';
import type { Memorandum } from '../sections';
import { memorandum } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import type { MethodRules, PaymentRules, Services, Slice } from './rules';

/** A method's result before the supervisor's adjustment, or what it lacks. */
type Worked =
  { readonly amount: Money; readonly rule: Citation; readonly rows: readonly Memorandum[] } | { readonly mend: string };

function shareOfFigure(paper: Workpaper, name: CapitalFigure, label: string, rule: Cited<Percent>): Worked {
  const figure = paper.figure(name);
  if (figure === undefined) return { mend: `Supply the figure ${name}.` };
  return { amount: percentOf(figure, rule.value), rule, rows: [memorandum(name, label, figure, rule)] };
}

/** Only money remittance has the lower factor, so stating that factor says what the institution provides. */
export function servicesOf(paper: Workpaper, { remittanceFactor }: MethodRules): Services {
  const isRemitter = Number(paper.context.institution.payment_scaling_factor) === Number(remittanceFactor.value);
  return paper.setting('payment_services') ?? (isRemitter ? 'remittance' : 'full');
}

function scalingFactor(paper: Workpaper, services: Services, rules: MethodRules): string {
  const stated = paper.setting('payment_scaling_factor');
  return services === 'remittance' && Number(stated) === 1 ? rules.remittanceFactor.value : stated;
}

function slicedAndScaled(
  paper: Workpaper,
  base: Money,
  slices: Cited<readonly Slice[]>,
  k: string,
  rules: MethodRules,
): { amount: Money; rows: Memorandum[] } {
  let [floor, sum] = [0n, 0n];
  const rows = slices.value.map(({ upToEuros, pct }, index) => {
    const top = upToEuros === undefined ? base : euroThreshold(paper, upToEuros, `the top of slice ${index + 1}`);
    const charge = percentOf(atLeastZero(lesser(base, top) - floor), pct);
    [floor, sum] = [top, sum + charge];
    return memorandum(
      `slice_${index + 1}`,
      `${pct} % of the slice ${upToEuros ? `up to EUR ${grouped(upToEuros)}` : 'above that'}`,
      charge,
      slices,
    );
  });
  const { numerator, denominator } = ratio(k);
  const amount = shareOf(sum, numerator, denominator);
  return {
    amount,
    rows: [
      ...rows,
      memorandum('slices', 'The sum of the slices', sum, slices),
      memorandum('scaled', `Times k = ${k}`, amount, rules.scaling),
    ],
  };
}

function methodB(paper: Workpaper, k: string, rules: MethodRules): Worked {
  const total = paper.figure('payment_volume');
  if (total === undefined) return { mend: 'Supply the figure payment_volume.' };
  const { volume } = rules;
  const monthly = shareOf(total, 1n, BigInt(volume.value.months));
  const { amount, rows } = slicedAndScaled(paper, monthly, { ...volume, value: volume.value.slices }, k, rules);
  const inputs = [
    memorandum('payment_volume', "Last year's payments", total, volume),
    memorandum('monthly_volume', 'A month of them', monthly, volume),
  ];
  return { amount, rule: volume, rows: [...inputs, ...rows] };
}

function indicatorsByYear(paper: Workpaper, income: readonly Income[], rules: MethodRules): Map<number, Money> {
  const years = new Map<number, Money>();
  for (const record of income.toSorted(byId)) {
    const sign = rules.indicator.value[record.item];
    if (sign)
      years.set(
        record.year,
        (years.get(record.year) ?? 0n) + BigInt(sign) * (paper.value(record, record.amount, 'Income item') ?? 0n),
      );
    else
      paper.note(
        'income_not_in_indicator',
        record.id,
        `Income item ${record.id} is left out: method C does not count ${record.item}.`,
      );
  }
  return years;
}

function methodC(paper: Workpaper, income: readonly Income[], k: string, rules: MethodRules): Worked {
  const { indicator, indicatorFloor, indicatorSlices } = rules;
  const years = indicatorsByYear(paper, income, rules);
  const { reportingDate } = paper.context;
  // On 31 December the year that ends that day is the last one, once the book has it.
  const ended = yearOf(addDays(reportingDate, 1)) - 1;
  const year = years.has(ended) ? ended : yearOf(reportingDate) - 1;
  const last = years.get(year);
  if (last === undefined) return { mend: `Add the income of ${year}, or an estimate of it.` };
  const known = Array.from({ length: indicatorFloor.value.years }, (_, back) => years.get(year - back)).filter(
    (each) => each !== undefined,
  );
  if (known.length < indicatorFloor.value.years)
    paper.note(
      'short_income_history',
      String(year),
      `The floor of method C averages only the ${known.length} of ${indicatorFloor.value.years} years that the book has.`,
    );
  const floor = percentOf(
    shareOf(
      sumOf(known, (each) => each),
      1n,
      BigInt(known.length),
    ),
    indicatorFloor.value.pct,
  );
  const { amount, rows } = slicedAndScaled(paper, greater(last, floor), indicatorSlices, k, rules);
  const inputs = [
    memorandum('indicator', `The relevant indicator of ${year}`, last, indicator),
    memorandum('indicator_floor', `${indicatorFloor.value.pct} % of its average`, floor, indicatorFloor),
  ];
  return { amount, rule: indicatorSlices, rows: [...inputs, ...rows] };
}

function adjustmentOf(paper: Workpaper, { adjustmentMax }: MethodRules): Percent {
  const stated = paper.setting('payment_adjustment_pct') ?? 0;
  if (stated >= -adjustmentMax.value) return stated;
  const message = `payment_adjustment_pct may lower the requirement by ${adjustmentMax.value} % at most, so that much is applied. Correct it.`;
  paper.gap('adjustment_out_of_range', paper.context.institution.id, message);
  return -adjustmentMax.value;
}

function paymentServices(
  paper: Workpaper,
  income: readonly Income[],
  services: Services,
  rules: PaymentRules,
): Worked | undefined {
  const { methods } = rules;
  if (methods.exempt.value.includes(services)) return undefined;
  const method = paper.setting('payment_method');
  if (method === 'A') return shareOfFigure(paper, 'fixed_overheads', "Last year's fixed overheads", methods.overheads);
  if (method === 'B') return methodB(paper, scalingFactor(paper, services, methods), methods);
  if (method === 'C') return methodC(paper, income, scalingFactor(paper, services, methods), methods);
  const onlyEMoney =
    rules.eMoney && paper.figure('payment_volume') === undefined && paper.setting('payment_services') === undefined;
  return onlyEMoney ? undefined : { mend: 'Set payment_method to A, B or C.' };
}

/** The requirements for payment services and for electronic money, apart. */
export function paymentRisks(
  paper: Workpaper,
  income: readonly Income[],
  services: Services,
  rules: PaymentRules,
): Risk[] {
  const adjustmentPct = adjustmentOf(paper, rules.methods);
  const riskOf = (id: string, label: string, method: string | undefined, worked: Worked | undefined): Risk[] => {
    if (!worked) return [];
    if ('mend' in worked) return [missingRisk(paper, id, label, worked.mend)];
    const adjustment = percentOf(worked.amount, adjustmentPct);
    const adjusted =
      adjustmentPct === 0
        ? []
        : [
            memorandum(
              'adjustment',
              `The supervisor's adjustment of ${adjustmentPct} %`,
              adjustment,
              rules.methods.adjustmentMax,
            ),
          ];
    const basis = [basisOf(worked.rule, `Method ${method}`)];
    return [
      {
        id,
        label,
        source: 'computed',
        requirement: worked.amount + adjustment,
        workings: [...worked.rows, ...adjusted],
        basis,
      },
    ];
  };
  const eMoney =
    rules.eMoney && shareOfFigure(paper, 'average_e_money', 'Average outstanding electronic money', rules.eMoney);
  return [
    ...riskOf(
      'payment_services',
      'Payment services',
      paper.context.institution.payment_method,
      paymentServices(paper, income, services, rules),
    ),
    ...riskOf('e_money', 'Electronic money', 'D', eMoney),
  ];
}
