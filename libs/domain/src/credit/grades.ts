import type { FieldFault } from '../records/field';
import { OECD_STEPS, RATING_SCALES, type Grades } from '../rule-sets/rating-mapping';

interface Graded {
  readonly agency: 'sp' | 'moodys' | 'fitch' | 'oecd' | 'step';
  readonly term: 'long' | 'short';
  readonly grade: string;
}

/** The step of a grade that says there is no rating. */
export const UNRATED = 0;

const NO_RATING: readonly string[] = ['NR', 'WR', 'WD'];
const STEPS: readonly string[] = ['1', '2', '3', '4', '5', '6'];

type StepTable = ReadonlyMap<string, number>;

function tableOf(grades: Grades, spellingsOf: (grade: string) => string[]): StepTable {
  const entries = grades.flatMap((row, at) => row.flatMap(spellingsOf).map((grade) => [grade, at + 1] as const));
  const all = [...entries, ...NO_RATING.map((grade) => [grade, UNRATED] as const)];
  return new Map(all.flatMap(([grade, step]) => [[grade, step] as const, [grade.toUpperCase(), step] as const]));
}

function tablesOf(
  agency: keyof typeof RATING_SCALES.value,
  notches: readonly string[],
): Record<Graded['term'], StepTable> {
  const { long, short } = RATING_SCALES.value[agency];
  const isNotched = (grade: string): boolean => /^(AA?|Aa|BB?B?|Baa?|CCC|Caa)$/.test(grade);
  return {
    long: tableOf(long, (grade) => [grade, ...(isNotched(grade) ? notches.map((notch) => grade + notch) : [])]),
    short: tableOf(short, (grade) => [grade, grade.replace('-', ''), grade.replace(/^F/, 'F-')]),
  };
}

const directSteps = tableOf(
  STEPS.map((step) => [step]),
  (step) => [step],
);
const premiumCategories: StepTable = new Map([
  ...OECD_STEPS.value.map((step, category) => [String(category), step] as const),
  ...tableOf([], () => []),
]);

const TABLES: Readonly<Record<Graded['agency'], Readonly<Record<Graded['term'], StepTable>>>> = {
  sp: tablesOf('sp', ['+', '-']),
  fitch: tablesOf('fitch', ['+', '-']),
  moodys: tablesOf('moodys', ['1', '2', '3']),
  oecd: { long: premiumCategories, short: new Map() },
  step: { long: directSteps, short: directSteps },
};

/** Drops what data vendors add to a grade: `(P)A2`, `BBB (sf)`, `AA-u`, `A+ *-`, a typographic minus. */
function bare(grade: string): string {
  return grade
    .toUpperCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\((P|SF|EXP|HYB)\)|\*[+-]?|\s/g, '')
    .replace(/(U|SF|PI)$/, '')
    .replace(/^PRIME/, 'P')
    .replace('NOTPRIME', 'NP');
}

/** The credit quality step, `UNRATED`, or undefined for a grade that is not on the scale. */
export function stepOfGrade({ agency, term, grade }: Graded): number | undefined {
  const table = TABLES[agency][term];
  return table.get(grade) ?? table.get(bare(grade));
}

function hintFor(rating: Graded): string {
  const { agency, term } = rating;
  const otherTerm = term === 'long' ? 'short' : 'long';
  if (stepOfGrade({ ...rating, term: otherTerm }) !== undefined)
    return `it is a ${otherTerm}-term grade, so set term to ${otherTerm}`;
  if (agency === 'step') return 'give a step from 1 to 6';
  if (agency === 'oecd') return 'give a country risk category from 0 to 7';
  const owners = (['sp', 'moodys', 'fitch'] as const).filter(
    (each) => stepOfGrade({ ...rating, agency: each }) !== undefined,
  );
  if (owners.length > 0) return `it is a grade of ${owners.join(' and ')}, so check the agency`;
  return `give one of ${RATING_SCALES.value[agency][term].flat().join(', ')}${term === 'long' ? ', with its notch' : ''}, or NR`;
}

export function gradeFault(rating: Graded): FieldFault | undefined {
  if (stepOfGrade(rating) !== undefined) return undefined;
  return {
    field: 'grade',
    message: `"${rating.grade}" is not on the ${rating.term}-term scale of ${rating.agency}; ${hintFor(rating)}`,
  };
}
