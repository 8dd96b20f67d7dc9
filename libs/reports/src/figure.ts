import { formatCitation, money, shareOf, sumOf, roundToCent, UNIT, type Basis, type Money } from '@kapital/domain';
import type { TraceEntry } from './shapes';

export interface Source extends Omit<TraceEntry, 'amount'> {
  readonly amount: Money;
}

/** A number that knows where it came from. The sources are worked out only when a cell is traced. */
export interface Figure {
  /** A percentage is held like an amount: 35 % is 35 units. */
  readonly amount: Money;
  /** The sources add up to the amount. */
  readonly additive: boolean;
  sources(): Iterable<Source>;
}

export function citationsOf(basis: readonly Pick<Basis, 'act' | 'article'>[]): string[] {
  return [...new Set(basis.map(formatCitation))];
}

/** An amount that is the sum of these sources. */
export function madeOf(amount: Money, sources: Figure['sources']): Figure {
  return { amount, additive: true, sources };
}

export function stepOf(id: string, amount: Money, basis: readonly Basis[]): Source {
  const sentences = basis.map(({ step, inputs = {} }) => {
    const given = Object.entries(inputs).map(([name, value]) => `${name} ${value}`);
    return given.length > 0 ? `${step} (${given.join(', ')})` : step;
  });
  return { kind: 'step', id, description: sentences.join('; '), amount, citations: citationsOf(basis) };
}

/** A figure of the result that one step of the law gives. */
export function stated(id: string, value: string, basis: readonly Basis[] = []): Figure {
  const amount = money(value);
  return madeOf(amount, () => [stepOf(id, amount, basis)]);
}

/** An amount whose sources were each rounded, or leave something to a step: the rest becomes a source of its own. */
export function withRest(amount: Money, sources: Figure['sources'], restOf: (rest: Money) => Source): Figure {
  return madeOf(amount, function* () {
    let rest = amount;
    for (const source of sources()) {
      rest -= source.amount;
      yield source;
    }
    if (rest !== 0n) yield restOf(rest);
  });
}

export function rounding(amount: Money): Source {
  return { kind: 'step', id: 'rounding', description: 'Rounding to the cent', amount, citations: [] };
}

export function sum(figures: readonly (Figure | undefined)[]): Figure {
  const terms = figures.filter((figure) => figure !== undefined);
  return {
    amount: sumOf(terms, ({ amount }) => amount),
    additive: terms.every(({ additive }) => additive),
    *sources() {
      for (const term of terms) yield* term.sources();
    },
  };
}

export function negated({ amount, additive, sources }: Figure): Figure {
  return {
    amount: -amount,
    additive,
    *sources() {
      for (const source of sources()) yield { ...source, amount: -source.amount };
    },
  };
}

/** A total as the result states it, traced through its terms. A check can then hold the one against the others. */
export function total(value: string, terms: readonly (Figure | undefined)[]): Figure {
  return { ...sum(terms), amount: money(value) };
}

/** A ratio, a limit or any other number that is worked out from these, and is not their sum. */
export function derived(value: string | Money, ...inputs: readonly (Figure | undefined)[]): Figure {
  return { ...sum(inputs), amount: typeof value === 'string' ? money(value) : value, additive: false };
}

export function percentage(part: Money, whole: Money): Money {
  return roundToCent(shareOf(100n * UNIT, part, whole));
}

/** Undefined where the whole is not above zero. */
export function shareIn(part: Figure, whole: Money): Figure | undefined {
  return whole > 0n ? derived(percentage(part.amount, whole), part) : undefined;
}
