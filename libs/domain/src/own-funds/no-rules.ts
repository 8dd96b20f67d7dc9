import { stakesOf } from './holdings/stakes';
import type { CapitalRegime } from './regime';

/** Where the law sets no own funds, or Kapital does not hold the text that does. */
export function noCapitalRules(why: string): CapitalRegime {
  return (paper) => ({
    stakes: stakesOf(paper),
    finish: () => {
      const message = `${why} Own funds, qualifying holdings and adequacy are not computed.`;
      paper[paper.hasCapital ? 'gap' : 'note']('no_capital_rules', paper.context.institution.id, message);
      return { sections: {} };
    },
  });
}
