import type { LimitRules } from '../../large-exposures/rules';
import { citing, since, type Dated } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';
import { crrLimitRules, publicDebtLimitAt } from '../crr/large-exposures';

const art = citing('crr');

const PUBLIC_DEBT_LIMIT_PCT: Dated<Percent> = [
  since('2025-01-01', art('Art. 500a(2)', 100)),
  since('2026-01-01', art('Art. 500a(2)', 75)),
  since('2027-01-01', art('Art. 500a(2)', 50)),
  since('2028-01-01', art('Art. 500a(2)', 0)),
];

/** Art. 493(3) lets a member state exempt recognised exchanges until this day. */
const NATIONAL_EXEMPTIONS_UNTIL: IsoDate = '2028-12-31';

export function crr3LimitRules(date: IsoDate): LimitRules {
  const crr = crrLimitRules(date);
  const { recognised_exchange, ...lasting } = crr.measure.exemptions;
  return {
    ...crr,
    measure: {
      ...crr.measure,
      exemptions: date <= NATIONAL_EXEMPTIONS_UNTIL ? crr.measure.exemptions : lasting,
      lowRiskFacility: art('Art. 400(2)(i)', { risk: 'commitment', termMonthsMax: 12 }),
      residential: art('Art. 402(1)', { valuePct: 55 }),
      commercial: art('Art. 402(2)', { valuePct: 55, mustBeBuilt: true }),
    },
    shadowBanking: art('Art. 394(2)', null),
    institutions: { ...crr.institutions, cap: art('Art. 395(1)', 'capital') },
    publicDebtLimitPct: publicDebtLimitAt(PUBLIC_DEBT_LIMIT_PCT, date),
  };
}
