import type { PeriodMovement } from '@kapital/contracts';
import { grouped, type CauseEffect } from '@kapital/domain';
import { ApiClient, institutionPath } from '../client/api-client';
import { labelOf } from '../printing/figures';
import { headingLines } from '../printing/result';
import { print, printJson } from '../terminal/output';
import { textTable, wrapped } from '../terminal/text-table';
import type { AnswerOptions } from './system';

const MOVERS_SHOWN = 5;

const signed = (amount: string): string => grouped(amount.startsWith('-') || amount === '0.00' ? amount : `+${amount}`);

function sideOf({ id, closed, reporting_date, rule_set }: PeriodMovement['from']): string {
  return `${closed ? id : `${reporting_date}, live at ${id}`} (${rule_set ?? 'no rule set'})`;
}

function causeLines({ label, classes, movers }: CauseEffect): string[] {
  if (classes.length + movers.length === 0) return [];
  const rows = [
    ...classes.map(({ id, rwa }, at) => [at === 0 ? 'By class' : '', labelOf(id), signed(rwa)]),
    ...movers
      .slice(0, MOVERS_SHOWN)
      .map(({ id, name, rwa }, at) => [at === 0 ? 'Largest' : '', name ? `${id} ${name}` : id, signed(rwa)]),
  ];
  return [...headingLines(label), ...textTable(rows)];
}

export async function runMovement(
  institution: string,
  from: string,
  to: string,
  options: AnswerOptions,
): Promise<void> {
  const path = `${institutionPath(institution)}/movement?${new URLSearchParams({ from, to })}`;
  const movement = await new ApiClient(options.url).json<PeriodMovement>(path);
  if (options.json) return printJson(movement);
  const { total_rwa, credit_rwa, causes, notices } = movement;
  const [name, rwa] = total_rwa ? ['Total RWA', total_rwa] : ['Credit RWA', credit_rwa];
  const rows = [
    [`${name} at ${sideOf(movement.from)}`, grouped(rwa.from)],
    ...causes.filter((cause) => cause.rwa !== '0.00').map((cause) => [`  ${cause.label}`, signed(cause.rwa)]),
    [`${name} at ${sideOf(movement.to)}`, grouped(rwa.to)],
  ];
  return print([
    ...textTable(rows, ['', movement.to.currency]),
    ...causes.flatMap(causeLines),
    ...notices.flatMap(({ message }) => ['', ...wrapped(message, '')]),
  ]);
}
