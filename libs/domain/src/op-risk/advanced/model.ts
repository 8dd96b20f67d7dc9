import { formatMoney, sumOf, type Money, type Percent } from '../../values/money';
import type { AdvancedRules } from '../rules';
import type { OpRiskBook } from '../shapes';
import { total } from '../statistics/sums';
import type { Worksheet } from '../worksheet';
import { aggregatorOf, type Aggregate } from './aggregate';
import { toCents } from './cell';
import { adjustedCells } from './control-factors';
import { databaseOf, summaryOf } from './database';
import { fittedRisks } from './fitted-risks';
import { insuranceEffect } from './insurance';
import { measured, type MeasuredCell } from './measure';
import { scenarioRisks } from './scenarios';
import type { AdvancedModel, ModelCell } from './shapes';

export type ModelInputs = Pick<OpRiskBook, 'scenario' | 'loss' | 'control_factor' | 'insurance_policy'>;

export interface AdvancedResult {
  readonly requirement: Money;
  readonly model: AdvancedModel;
}

const CHART_LEVELS: readonly Percent[] = [1, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 97.5, 99, 99.5, 99.75];

function checkElements({ loss, scenario, control_factor }: ModelInputs, rules: AdvancedRules, sheet: Worksheet): void {
  const held = {
    'internal losses': loss.some((each) => !each.external),
    'external losses': loss.some((each) => each.external),
    scenarios: scenario.length > 0,
    'control factors': control_factor.length > 0,
  };
  const missing = Object.entries(held).flatMap(([name, present]) => (present ? [] : [name]));
  if (missing.length === 0) return;
  sheet.note(
    'op_risk_elements_missing',
    'op_risk',
    `The model must draw on four elements, and the book has no ${missing.join(', no ')}.`,
    rules.elements,
  );
}

function shown(cell: MeasuredCell): ModelCell {
  return {
    id: cell.id,
    business_line: cell.business_line ?? null,
    event_type: cell.event_type ?? null,
    frequency: total(cell.sources, ({ frequency }) => frequency),
    expected_loss: formatMoney(cell.expected),
    quantile: formatMoney(cell.quantile),
    fit: cell.risks.find((risk) => risk.fit)?.fit ?? null,
    scenarios: cell.risks.flatMap((risk) => risk.scenario ?? []),
    control_factors: cell.controlFactors,
  };
}

function distributionOf(cells: readonly MeasuredCell[], confidence: Percent): AdvancedModel['distribution'] {
  return [...CHART_LEVELS, confidence].map((level) => ({
    probability_pct: level,
    loss: formatMoney(sumOf(cells, ({ loss }) => toCents(loss.quantile(level / 100)))),
  }));
}

function recordSteps(gross: Aggregate, correlation: Percent, rules: AdvancedRules, sheet: Worksheet): void {
  const { confidence, correlations } = rules;
  sheet.step(confidence, `The ${confidence.value} % quantile of a year's loss in each cell, summed`, {
    quantile: formatMoney(gross.quantile),
  });
  if (gross.diversification > 0n) {
    sheet.step(correlations, `Less the effect of a correlation of ${correlation} % between cells`, {
      diversification: formatMoney(gross.diversification),
    });
  }
  if (gross.offset > 0n)
    sheet.step(confidence, 'Less the expected loss, which is covered elsewhere', {
      expected_loss: formatMoney(gross.offset),
    });
}

/** The loss-distribution model. Undefined where it has no cell to measure. */
export function advancedResult(
  inputs: ModelInputs,
  rules: AdvancedRules,
  sheet: Worksheet,
): AdvancedResult | undefined {
  const confidence = rules.confidence.value;
  const database = databaseOf(inputs.loss, rules, sheet);
  const risks = [...fittedRisks(database, rules, sheet), ...scenarioRisks(inputs.scenario, rules, sheet)];
  if (risks.length === 0) return undefined;
  const cells = adjustedCells(risks, inputs.control_factor, rules, sheet).flatMap((cell) =>
    measured(cell, confidence / 100, sheet),
  );
  if (cells.length === 0) return undefined;
  checkElements(inputs, rules, sheet);
  const { aggregate, correlation } = aggregatorOf(rules, sheet);
  const gross = aggregate(cells);
  recordSteps(gross, correlation, rules, sheet);
  const insurance = insuranceEffect(inputs.insurance_policy, cells, aggregate, rules.insurance, sheet);
  const requirement = gross.requirement - insurance.relief;
  sheet.step(rules.model, "The requirement by the institution's own model", { requirement: formatMoney(requirement) });
  const { history } = database;
  const model: AdvancedModel = {
    confidence_pct: confidence,
    quantile: formatMoney(gross.quantile),
    expected_loss: formatMoney(sumOf(cells, (cell) => cell.expected)),
    diversification: formatMoney(gross.diversification),
    expected_loss_offset: formatMoney(gross.offset),
    before_insurance: formatMoney(gross.requirement),
    insurance_relief: formatMoney(insurance.relief),
    insurance_cap: formatMoney(insurance.cap),
    history: history ? { from: history.from, years: history.years, sufficient: history.sufficient } : null,
    cells: cells.map(shown),
    policies: insurance.policies,
    database: summaryOf(database),
    distribution: distributionOf(cells, confidence),
  };
  return { requirement, model };
}
