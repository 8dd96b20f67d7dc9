import { fold, quoted, Refusal } from '@kapital/contracts';
import { BOOLEAN_SYNONYMS, foldedSynonyms, VALUE_SYNONYMS } from '../names/synonyms';
import type { Normaliser } from './numbers';

const BOOLEANS: ReadonlyMap<string, string> = new Map(foldedSynonyms(BOOLEAN_SYNONYMS));
const VALUES = foldedSynonyms(VALUE_SYNONYMS);
const CURRENCY_NAMES: ReadonlyMap<string, string> = new Map([
  ['€', 'EUR'],
  ['euro', 'EUR'],
  ['evro', 'EUR'],
  ['£', 'GBP'],
  ['us$', 'USD'],
]);
const [EQUALS, PLUS] = [61, 43];

export const normaliseBoolean: Normaliser = (text) =>
  BOOLEANS.get(fold(text)) ??
  new Refusal(`${quoted(text)} is neither yes nor no; write true or false, yes or no, da or ne`);

export const normaliseCurrency: Normaliser = (text) => CURRENCY_NAMES.get(text.toLowerCase()) ?? text.toUpperCase();

export function choiceNormaliser(values: readonly string[]): Normaliser {
  const known = new Map([
    ...VALUES.filter(([, value]) => values.includes(value)),
    ...values.map((value): [string, string] => [fold(value), value]),
  ]);
  // A final sign is part of the value: A- is not A.
  return (text) => (/[-+]$/.test(text) ? text : (known.get(fold(text)) ?? text));
}

const NOT_RATED_WORDS: ReadonlySet<string> = new Set([
  'nr',
  'wr',
  'wd',
  'notrated',
  'unrated',
  'withdrawn',
  'brezocene',
  'neocenjen',
]);

/** Leaves out the outlook and the agencies' markers, as in `(P)Baa1`, `AA− (stable)`, `BBB+ *-` and `AAu`. */
export const normaliseGrade: Normaliser = (text) => {
  if (NOT_RATED_WORDS.has(fold(text))) return 'NR';
  return text
    .replace(/[−–‒]/g, '-')
    .replace(/\([^()]*\)|\*[-+]?|[/, ](?:stable|positive|negative|developing)$/gi, '')
    .replace(/\s+/g, '')
    .replace(/(?<=[A-D1-3+-])(?:u|sf|pi)$/, '');
};

export const normaliseId: Normaliser = (text) => {
  // ="007" is how an export keeps Excel from dropping the zeros.
  if (text.charCodeAt(0) === EQUALS) return /^="(.*)"$/.exec(text)?.[1] ?? text;
  if (text.length > 6 && text.charCodeAt(text.length - 3) === PLUS && /^\d[.,]\d+E\+\d\d$/.test(text)) {
    return new Refusal(`${quoted(text)} is an id that a spreadsheet has rounded; export the column again as text`);
  }
  return text;
};
