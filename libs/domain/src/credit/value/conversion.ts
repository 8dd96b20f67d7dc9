import type { Cited } from '../../law/citation';
import type { Exposure } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Conversion, ConversionRules } from '../rules';
import { originalTermWithin } from '../terms';
import type { OffBalanceRisk } from '../workings';

export function conversionOf(risk: OffBalanceRisk, factor: Cited<Percent>): Conversion {
  return { ...factor, risk };
}

export interface ConversionTable {
  readonly types: Readonly<Partial<Record<Exposure['type'], Conversion>>>;
  readonly stated: ConversionRules['stated'];
  readonly cancellable: Conversion;
  /** A commitment whose original term is at most so many months, and any other. */
  readonly short: Conversion;
  readonly shortMonths: number;
  readonly long: Conversion;
}

/** Four categories, with commitments sorted by their original term. An item that no row names carries full risk. */
export function byOriginalTerm(table: ConversionTable): ConversionRules {
  return {
    stated: table.stated,
    contingent: ({ type }) => table.types[type] ?? table.stated.full,
    commitment: (exposure) =>
      exposure.cancellable
        ? table.cancellable
        : originalTermWithin(exposure, table.shortMonths)
          ? table.short
          : table.long,
  };
}
