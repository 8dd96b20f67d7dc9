import { assessOpRisk } from '../src';
import { bookOf, contextFor, type Row, type Rows } from './book-of';

export function opRiskOf(institution: Row, rows: Rows) {
  const book = bookOf({ reporting_date: '2012-06-30', ...institution }, rows);
  const outcome = assessOpRisk(book, contextFor(book));
  return {
    ...outcome,
    requirement: outcome.section?.requirement,
    model: outcome.section?.advanced,
    codes: outcome.notices.map(({ code }) => code),
    gaps: outcome.notices.filter(({ gap }) => gap).map(({ code }) => code),
    alerts: outcome.conditions.map(({ subject }) => subject),
  };
}

/** The same items in each of the three years that end with `lastYear`. */
export function everyYear(lastYear: number, items: Record<string, number | string>, more: Row = {}): Row[] {
  return [lastYear - 2, lastYear - 1, lastYear].flatMap((year) =>
    Object.entries(items).map(([item, amount]) => ({ year, item, amount, ...more })),
  );
}

export function expectNear(actual: string | number | undefined, expected: number, share = 1e-4) {
  expect(Math.abs(Number(actual) / expected - 1)).toBeLessThan(share);
}

/** Sixty losses above 10,000, twelve in each year from July 2007. The tests' references were fitted to them with SciPy. */
export const SIXTY_LOSSES: Row[] = Array.from({ length: 60 }, (_, index) => ({
  id: `L${index}`,
  date: `${2008 + (index % 5)}-03-01`,
  business_line: 'retail_banking',
  event_type: 'external_fraud',
  gross_loss: Math.round(1e4 * Math.exp((index + 0.5) ** 1.5 / 130)),
}));
