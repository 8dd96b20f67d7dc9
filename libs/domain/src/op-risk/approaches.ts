import { permissionFor } from '../book/context';
import type { Institution } from '../records/general';
import type { Income } from '../records/op-risk';
import { formatMoney, roundToCent, sumOf } from '../values/money';
import { advancedResult, type AdvancedResult } from './advanced/model';
import { basicPart } from './basic';
import { combinedApproachOf, inputsInScope, type Approach } from './combined';
import {
  byLine,
  checkStatements,
  recordExclusions,
  statementsOf,
  unchargedYear,
  type Part,
  type Statement,
} from './income';
import type { ApproachRules } from './rules';
import type { OpRiskBook, OpRiskSection } from './shapes';
import { standardisedPart } from './standardised';
import { isDeferred, reducedInTransition } from './transition';
import type { Worksheet } from './worksheet';

type Asked = Institution['op_risk_approach'];

const SIMPLEST_FIRST: readonly Asked[] = ['basic', 'standardised', 'combined', 'advanced'];
const MODEL_KINDS = ['scenario', 'loss', 'control_factor', 'insurance_policy'] as const;

function modelOf(
  asked: Asked,
  book: OpRiskBook,
  statements: readonly Statement[],
  { advanced }: ApproachRules,
  sheet: Worksheet,
): AdvancedResult | undefined {
  const wanted = asked === 'advanced' || asked === 'combined';
  if (!wanted || !advanced.inForce.value) {
    const why = wanted ? 'the advanced approach is not yet in force' : `the approach is ${asked}`;
    for (const kind of MODEL_KINDS) sheet.unused(kind, book[kind], why);
    return undefined;
  }
  const inputs = asked === 'combined' ? inputsInScope(book, statements, sheet) : book;
  const result = inputs.scenario.length + inputs.loss.length > 0 ? advancedResult(inputs, advanced, sheet) : undefined;
  if (!result)
    for (const kind of ['control_factor', 'insurance_policy'] as const)
      sheet.unused(kind, book[kind], 'there is no model');
  return result;
}

/** An institution that cannot use the advanced approach must use the basic one. */
function fallBack(rules: ApproachRules, sheet: Worksheet): 'basic' {
  const { inForce } = rules.advanced;
  if (inForce.value) {
    sheet.gap(
      'op_risk_model_empty',
      'advanced',
      'The advanced approach has nothing to measure: add scenarios or losses. The basic approach is used meanwhile.',
    );
  } else {
    sheet.note(
      'op_risk_approach_replaced',
      'advanced',
      'The advanced approach is not yet in force, so the basic one is used.',
      inForce,
    );
  }
  sheet.step(rules.fallback, 'The basic approach stands in for the advanced one');
  return 'basic';
}

function checkPermissions(approach: Asked, hasModel: boolean, rules: ApproachRules, sheet: Worksheet): void {
  const { op_risk_approach: asked, op_risk_previous_approach: previous = asked } = sheet.context.institution;
  if (SIMPLEST_FIRST.indexOf(asked) < SIMPLEST_FIRST.indexOf(previous)) {
    sheet.needPermission(
      'op_risk_simpler_approach',
      `Moving from the ${previous} to the ${asked} approach`,
      rules.reverting,
    );
  }
  if (approach === 'combined') {
    sheet.needPermission(
      'op_risk_combined',
      'Combining approaches',
      hasModel ? rules.combined.withAdvanced : rules.combined.withoutAdvanced,
    );
  }
  // A permission to combine is granted on the advanced approach's own conditions, for the part that uses it.
  if (hasModel && !(approach === 'combined' && permissionFor('op_risk_combined', sheet.context))) {
    sheet.needPermission('op_risk_advanced', 'The advanced approach', rules.advanced.permission);
  }
}

/** Under the advanced approach alone, nothing charges a line that the model does not reach. */
function noteUnmodelledLines(
  { model }: AdvancedResult,
  statements: readonly Statement[],
  { advanced }: ApproachRules,
  sheet: Worksheet,
): void {
  const modelled = new Set(model.cells.map((cell) => cell.business_line));
  if (modelled.has(null)) return;
  for (const [line] of byLine(statements.flatMap(({ items }) => items))) {
    if (line === 'unassigned' || modelled.has(line)) continue;
    const message = `The line ${line} earns income, but the model has no cell in it and charges it nothing. Add its losses or a scenario, or use the combined approach.`;
    sheet.note('op_risk_line_unmodelled', line, message, advanced.model);
  }
}

function partsOf(
  approach: Asked,
  statements: readonly Statement[],
  advanced: AdvancedResult | undefined,
  rules: ApproachRules,
  sheet: Worksheet,
): Part[] {
  const approachOf: (row: Income) => Approach =
    approach === 'combined' ? combinedApproachOf(advanced?.model, statements, sheet) : () => approach;
  const shareOf = (part: Approach): Statement[] =>
    statements.map(({ year, items }) => ({ year, items: items.filter((row) => approachOf(row) === part) }));
  const used = new Set<Asked>(statements.flatMap(({ items }) => items.map(approachOf))).add(approach);
  const parts: Part[] = [];
  if (used.has('basic')) parts.push(basicPart(shareOf('basic'), rules, sheet));
  if (used.has('standardised')) parts.push(standardisedPart(shareOf('standardised'), rules, sheet));
  if (advanced) {
    const years = shareOf('advanced').map((statement) => unchargedYear(statement, 'advanced', rules.indicator));
    parts.push({ approach: 'advanced', requirement: advanced.requirement, years });
  }
  return parts;
}

export function sectionByApproach(book: OpRiskBook, rules: ApproachRules, sheet: Worksheet): OpRiskSection | null {
  const { basis } = sheet;
  if (isDeferred(rules, sheet))
    return { approach: 'deferred', requirement: formatMoney(0n), parts: [], years: [], basis };
  const asked = sheet.context.institution.op_risk_approach;
  const statements = book.income.length > 0 ? statementsOf(book.income, rules.window, sheet) : [];
  const advanced = modelOf(asked, book, statements, rules, sheet);
  const approach = asked === 'advanced' && !advanced ? fallBack(rules, sheet) : asked;
  if (!advanced && statements.length === 0) return null;

  if (approach === 'advanced' && advanced) noteUnmodelledLines(advanced, statements, rules, sheet);
  else checkStatements(statements, sheet);
  if (approach === 'combined' && statements.length === 0) {
    sheet.gap(
      'income_year_missing',
      'op_risk',
      'The combined approach needs the income of the lines outside the model, and the book has none.',
    );
  }
  if (approach !== 'combined' && book.income.some((row) => (row.approach ?? approach) !== approach)) {
    sheet.note(
      'op_risk_input_unused',
      'income.approach',
      `All income takes the ${approach} approach: its approach field is read only under the combined one.`,
    );
  }
  recordExclusions(statements, rules.indicator.exclusions, sheet);
  checkPermissions(approach, advanced !== undefined, rules, sheet);
  const parts = reducedInTransition(partsOf(approach, statements, advanced, rules, sheet), book, rules, sheet);
  const shown = parts.map((part) => ({ approach: part.approach, requirement: formatMoney(part.requirement) }));
  if (approach === 'combined') {
    sheet.step(
      rules.combined.sum,
      'The sum of the parts',
      Object.fromEntries(shown.map((part) => [part.approach, part.requirement])),
    );
  }
  return {
    approach,
    requirement: formatMoney(sumOf(parts, (part) => roundToCent(part.requirement))),
    parts: shown,
    years: parts.flatMap((part) => part.years),
    ...(advanced && { advanced: advanced.model }),
    basis,
  };
}
