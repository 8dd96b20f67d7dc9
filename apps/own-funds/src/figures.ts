import {
  fromWireFields,
  toWireFields,
  type CapitalInputs,
  type InstitutionFigures,
  type RecordChange,
} from '@kapital/contracts';
import {
  assembleResult,
  assessCapital,
  assessCoverage,
  assessResolution,
  CAPITAL_KINDS,
  CONSOLIDATION_KINDS,
  contextOf,
  DATA_GAP_KINDS,
  money,
  NO_OUTCOMES,
  RESOLUTION_KINDS,
  type Condition,
  type KindName,
} from '@kapital/domain';
import { Document, kindsRead, readBook, type Scope } from '@kapital/messaging';

export const CAPITAL_INPUT_KINDS: readonly KindName[] = [
  ...kindsRead(CAPITAL_KINDS, RESOLUTION_KINDS, CONSOLIDATION_KINDS, DATA_GAP_KINDS),
  'income',
];

export const NO_INPUTS: CapitalInputs = {
  credit: { outcome: NO_OUTCOMES.credit, obligor_notices: [], issuers: [] },
  op_risk: NO_OUTCOMES.opRisk,
  limits: { trading_excess: '0', notices: [] },
};

export const INPUTS = new Document<CapitalInputs>('inputs');
export const FIGURES = new Document<{
  readonly figures: InstitutionFigures | null;
  readonly conditions: readonly Condition[];
}>('figures');

/** Null while there is no institution record. */
export async function computeFigures(
  scope: Scope,
  inputs: CapitalInputs,
  supposed: readonly RecordChange[] = [],
): Promise<InstitutionFigures | null> {
  const book = await readBook(scope, CAPITAL_INPUT_KINDS, supposed);
  const [record] = book.institution;
  if (!record) return null;
  const institution = toWireFields('institution', record);
  const context = contextOf(book);
  if (!context) return { institution, outcomes: NO_OUTCOMES };
  const { credit, op_risk: opRisk, limits } = inputs;
  const counterparty = credit.issuers.map((fields) => fromWireFields('counterparty', fields));
  const requirements = { credit: credit.outcome, opRisk, tradingExcess: money(limits.trading_excess) };
  const capital = assessCapital({ ...book, counterparty }, requirements, context);
  return {
    institution,
    outcomes: {
      credit: credit.outcome,
      obligorNotices: credit.obligor_notices,
      opRisk,
      capital,
      resolution: assessResolution(book, context),
      coverage: assessCoverage(book),
    },
  };
}

/** Every condition but those of large exposures, whose service raises its own. Gaps in its data are raised here. */
export function conditionsOf(figures: InstitutionFigures | null, { limits }: CapitalInputs): readonly Condition[] {
  if (!figures) return [];
  const largeExposures = { ...NO_OUTCOMES.largeExposures, notices: limits.notices };
  return assembleResult(fromWireFields('institution', figures.institution), { ...figures.outcomes, largeExposures })
    .alerts;
}
