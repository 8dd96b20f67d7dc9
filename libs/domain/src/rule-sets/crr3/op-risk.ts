import { citing } from '../../law/citation';
import type { BusinessIndicatorRules } from '../../op-risk/rules';
import { money } from '../../values/money';

const art = citing('crr');

export const CRR3_OP_RISK: BusinessIndicatorRules = {
  onlyApproach: art('Art. 312', null),
  buckets: art('Art. 313', [
    { aboveEuros: 0n, rate: 12 },
    { aboveEuros: money('1000000000'), rate: 15 },
    { aboveEuros: money('30000000000'), rate: 18 },
  ]),
  sum: art('Art. 314(1)', null),
  window: art('Art. 314(2)', { count: 3, fromYearEnd: true }),
  interestCap: art('Art. 314(2)', 2.25),
  services: art('Art. 314(5)', null),
  financial: art('Art. 314(6)', null),
  exclusions: [art('Art. 314(5)', ['extraordinary_income']), art('Art. 314(7)', ['insurance_income'])],
  annualLoss: {
    indicatorMinEuros: art('Art. 316(1)', money('750000000')),
    waiverMaxEuros: money('1000000000'),
    years: art('Art. 318(1)', 10),
    thresholdsEuros: art('Art. 319', [money('20000'), money('100000')]),
  },
};
