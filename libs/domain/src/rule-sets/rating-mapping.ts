import { citing, type Cited } from '../law/citation';

const annex = citing('rating-mapping');

/** The grades of each credit quality step, best step first, without the notches that the mapping ignores. */
export type Grades = readonly (readonly string[])[];

const letters = (...lowest: string[]): Grades => [
  ['AAA', 'AA'],
  ['A'],
  ['BBB'],
  ['BB'],
  ['B'],
  ['CCC', 'CC', 'C', ...lowest],
];

export const RATING_SCALES: Cited<
  Readonly<Record<'sp' | 'moodys' | 'fitch', Readonly<Record<'long' | 'short', Grades>>>>
> = annex('Annex III', {
  sp: { long: letters('R', 'SD', 'D'), short: [['A-1+'], ['A-1'], ['A-2', 'A-3'], ['B', 'C', 'R', 'SD', 'D']] },
  moodys: {
    long: [['Aaa', 'Aa'], ['A'], ['Baa'], ['Ba'], ['B'], ['Caa', 'Ca', 'C']],
    short: [['P-1'], ['P-2'], ['P-3'], ['NP']],
  },
  fitch: { long: letters('RD', 'D'), short: [['F1+'], ['F1'], ['F2', 'F3'], ['B', 'C', 'RD', 'D']] },
});

/** The step whose sovereign weight each OECD premium category shares (Table 2 beside Table 1). */
export const OECD_STEPS: Cited<readonly number[]> = citing('credit-risk-2006')('Art. 6(1)', [1, 1, 2, 3, 4, 5, 5, 6]);
