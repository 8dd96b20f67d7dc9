import type { PoolCondition } from '../../credit/weights/cover-pool';
import { asOf, citing, since, type Cited, type Dated } from '../../law/citation';
import type { CoverAsset } from '../../records/credit';
import type { IsoDate } from '../../values/calendar';

const art = citing('credit-risk-2006');

const ofType =
  (type: CoverAsset['type'], also: PoolCondition['concerns'] = () => true): PoolCondition['concerns'] =>
  (asset) =>
    asset.type === type && also(asset);

const HOME_UNITS = { concerns: ofType('residential_units'), stepMax: 1, ltvMax: 80 };
const RESIDENTIAL_UNITS: Dated<PoolCondition> = [
  since('2007-01-01', art('Annex I(1)(f)', HOME_UNITS)),
  since('2011-01-01', art('Annex I(1)(f)', { ...HOME_UNITS, shareMax: 20 })),
];

const OFFICE_UNITS = { concerns: ofType('commercial_units'), stepMax: 1, ltvMax: 60 };
const COMMERCIAL_UNITS: Dated<PoolCondition> = [
  since('2007-01-01', art('Annex I(1)(h)', OFFICE_UNITS)),
  since('2011-01-01', art('Annex I(1)(h)', { ...OFFICE_UNITS, shareMax: 20 })),
];

/** Points (a) and (b), the public sector of member states and others' at step 1, have no conditions. */
export function coverPoolConditionsOn(date: IsoDate): Cited<PoolCondition>[] {
  return [
    art('Annex I(1)', { concerns: ofType('other'), barred: true }),
    art('Annex I(1)(c)', {
      concerns: ofType('third_country_public', ({ step }) => step !== 1),
      stepMax: 2,
      shareMax: 20,
    }),
    art('Annex I(1)(d)', { concerns: ofType('institution'), stepMax: 2, shareMax: 15 }),
    art('Annex I(1)(d)', { concerns: ofType('institution', ({ short_term }) => !short_term), stepMax: 1 }),
    art('Annex I(1)(e)', { concerns: ofType('residential_loans'), ltvMax: 80 }),
    asOf(RESIDENTIAL_UNITS, date),
    art('Annex I(1)(g)', {
      concerns: ofType('commercial_loans', ({ ltv_pct = 0 }) => ltv_pct > 60),
      ltvMax: 70,
      shareAbove: 10,
    }),
    asOf(COMMERCIAL_UNITS, date),
    art('Annex I(1)(i)', { concerns: ofType('ship_loans'), ltvMax: 60 }),
  ];
}
