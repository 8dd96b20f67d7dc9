import { calculate, contextOf, type Book, type Context, type Result } from '@kapital/domain';
import { definitionOf, definitionsFor, infoOf, NO_RULE_SET } from './catalogue';
import { checkOf, reviewOf } from './checks';
import { finishRow, type FormDefinition } from './draft';
import { factsOf, type Facts } from './facts';
import { ReportError, type Check, type Form, type Report } from './shapes';
import { NO_INPUT } from './terms/notes';

export function contextFor(book: Book): Context {
  const context = contextOf(book);
  if (!context) throw new ReportError('unknown_form', NO_RULE_SET);
  return context;
}

export function formOf(definition: FormDefinition, facts: Facts): Form {
  const tables = definition
    .tables(facts)
    .map((table) => ({ ...table, rows: table.rows.map((row) => finishRow(row, table.columns)) }));
  return {
    ...infoOf(definition, facts.result.consolidated),
    sources: definition.sources(facts.context),
    notes: tables.length > 0 ? definition.notes(facts) : [NO_INPUT, ...definition.notes(facts)],
    tables,
  };
}

/** The checks of the `chosen` forms. `forms` must hold every form that fits, since they tie to one another. */
export function checksOf(chosen: readonly FormDefinition[], forms: readonly Form[], facts: Facts): Check[] {
  const review = reviewOf(forms);
  return chosen
    .filter(({ id }) => review(id).table)
    .flatMap(({ id, rules }) => rules(review, facts).map((rule) => checkOf(id, rule)))
    .filter(({ compared }) => compared > 0);
}

function headingOf(result: Result): Omit<Report, 'forms' | 'checks'> {
  const { institution, institution_name, reporting_date, currency, rule_set, consolidated, complete, notices } = result;
  const scope = consolidated ? 'consolidated' : 'solo';
  return {
    institution,
    institution_name,
    reporting_date,
    currency,
    rule_set,
    scope,
    complete,
    gaps: notices.filter(({ gap }) => gap),
  };
}

/** Computes a book and gives its forms with their checks: by default every form that fits, which may be none. */
export function buildReport(book: Book, formIds: readonly string[] = []): Report {
  const context = contextOf(book);
  const named = formIds.map((name) => definitionOf(name, context));
  if (!context) return { ...headingOf(calculate(book)), forms: [], checks: [] };
  const facts = factsOf(book, context);
  const fitting = definitionsFor(context);
  const forms = fitting.map((definition) => formOf(definition, facts));
  const chosen = fitting.filter((definition, at) =>
    named.length > 0
      ? named.includes(definition)
      : !definition.optional || fitting.length === 1 || forms[at]?.tables.length,
  );
  return {
    ...headingOf(facts.result),
    forms: forms.filter(({ id }) => chosen.some((each) => each.id === id)),
    checks: checksOf(chosen, forms, facts),
  };
}

/** Refuses a report that any check has failed. */
export function requirePassed({ checks }: Report): void {
  const failures = checks.flatMap(({ form, rule, failures }) =>
    failures.map(({ at, stated, expected }) => `${form} ${at} is ${stated}, not ${expected} (${rule.en})`),
  );
  if (failures.length === 0) return;
  const advice = 'This is a fault in Kapital, not in the book: please report it.';
  throw new ReportError(
    'check_failed',
    `The forms fail their checks and were not written: ${failures.join('; ')}. ${advice}`,
  );
}
