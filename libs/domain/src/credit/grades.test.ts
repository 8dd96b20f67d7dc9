import { gradeFault, stepOfGrade } from './grades';

describe('rating-mapping Annex III', () => {
  test.each([
    ['sp', 'long', 'AA-', 1],
    ['sp', 'long', 'a+', 2],
    ['sp', 'long', 'BBB\u2212', 3],
    ['sp', 'long', 'BB+ *-', 4],
    ['sp', 'long', 'B-u', 5],
    ['sp', 'long', 'SD', 6],
    ['moodys', 'long', 'Aa3', 1],
    ['moodys', 'long', '(P)A2', 2],
    ['moodys', 'long', 'BAA3', 3],
    ['moodys', 'long', 'Ba1 (sf)', 4],
    ['moodys', 'long', 'Caa1', 6],
    ['fitch', 'long', 'RD', 6],
    ['fitch', 'short', 'F1+', 1],
    ['fitch', 'short', 'F-1', 2],
    ['fitch', 'short', 'F3', 3],
    ['sp', 'short', 'A-1+', 1],
    ['sp', 'short', 'A1', 2],
    ['sp', 'short', 'A-3', 3],
    ['sp', 'short', 'B', 4],
    ['moodys', 'short', 'Prime-1', 1],
    ['moodys', 'short', 'P-3', 3],
    ['moodys', 'short', 'Not Prime', 4],
    ['oecd', 'long', '0', 1],
    ['oecd', 'long', '7', 6],
    ['step', 'short', '3', 3],
    ['sp', 'long', 'nr', 0],
    ['moodys', 'long', 'WR', 0],
  ] as const)('%s %s %s is step %i', (agency, term, grade, step) => {
    expect(stepOfGrade({ agency, term, grade })).toBe(step);
  });

  test.each([
    ['sp', 'long', 'Baa1', 'a grade of moodys'],
    ['sp', 'long', 'A-1', 'set term to short'],
    ['sp', 'long', 'AAA+', 'give one of AAA, AA, A'],
    ['step', 'long', '7', 'from 1 to 6'],
    ['oecd', 'long', '8', 'from 0 to 7'],
    ['fitch', 'long', '__proto__', 'give one of'],
  ] as const)('%s %s %s is refused with a hint', (agency, term, grade, hint) => {
    expect(gradeFault({ agency, term, grade })).toEqual({ field: 'grade', message: expect.stringContaining(hint) });
  });
});
