import { Problem, type Headline, type ProblemDocument } from '@kapital/contracts';
import { calculate, movementOf, type Movement, type StatedBook } from '@kapital/domain';
import { ReportError } from '@kapital/reports';
import { headlineOf } from '../headline';
import { closedForms, exposureFile, liveForms, trace } from './forms';
import { freeze, restate } from './freeze';
import { bookOf, type HeldBook } from './inputs';
import { reproduce } from './reproduce';

function stated({ inputs, result }: HeldBook): StatedBook {
  const book = bookOf(inputs);
  return { book, result: result ?? calculate(book) };
}

function movement(sides: Record<'from' | 'to', HeldBook>): Movement & Record<'from' | 'to', Headline> {
  const [from, to] = [stated(sides.from), stated(sides.to)];
  if (from.result.currency !== to.result.currency) {
    const detail = `One book is in ${from.result.currency} and the other in ${to.result.currency}. Compare two in the same currency.`;
    throw new Problem(422, 'different-currencies', detail);
  }
  return { from: headlineOf(from.result), to: headlineOf(to.result), ...movementOf(from, to) };
}

const TASKS = { freeze, restate, reproduce, movement, closedForms, liveForms, exposureFile, trace };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** A `Problem` would lose its document on the way out of a thread. */
export type TaskEnd<Output> = { readonly output: Output } | { readonly problem: ProblemDocument };

export async function runTask(name: TaskName, input: unknown): Promise<TaskEnd<unknown>> {
  try {
    return { output: await TASKS[name](input as never) };
  } catch (error) {
    if (error instanceof Problem) return { problem: error.document };
    if (!(error instanceof ReportError)) throw error;
    const status = error.code === 'check_failed' ? 409 : 404;
    return { problem: new Problem(status, error.code.replaceAll('_', '-'), error.message).document };
  }
}
