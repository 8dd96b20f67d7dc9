import { suppliedFigure, type Context } from '../book/context';
import { compareNotices, type Notice } from '../findings/notice';
import { resolutionRulesOf } from '../rule-sets/resolution';
import { contributionsOf } from './contributions';
import { feeStatementOf } from './fee';
import { CONTRIBUTION_FIGURES, FEE_FIGURES } from './figures';
import type { ResolutionBook, ResolutionOutcome, Trail } from './shapes';

export type { FeeShare, FeeStatement, ResolutionBook, ResolutionOutcome, ResolutionSection } from './shapes';

export const RESOLUTION_FIGURES: Record<string, string> = { ...CONTRIBUTION_FIGURES, ...FEE_FIGURES };

function unused(inputs: readonly string[], why: string): Notice[] {
  if (inputs.length === 0) return [];
  return [
    {
      code: 'resolution_input_unused',
      subject: 'resolution',
      message: `${inputs.join(', ')}: not used, since ${why}.`,
    },
  ];
}

export function assessResolution(book: ResolutionBook, context: Context): ResolutionOutcome {
  const { contributions, fee: feeRules } = resolutionRulesOf(context);
  const given = (figures: object): string[] =>
    Object.keys(figures).filter((name) => suppliedFigure(book, name) !== undefined);
  // A branch's own fee_payer record may be there only to date its first contribution.
  const hasPayers = book.fee_payer.some(({ id }) => !contributions || id !== context.institution.id);
  const feeInputs = [...given(FEE_FIGURES), ...(hasPayers ? ['fee_payer'] : [])];
  if (!feeRules) {
    const why = 'the resolution decision covers only banks and branches, from 2022';
    return { section: null, notices: unused([...given(CONTRIBUTION_FIGURES), ...feeInputs], why) };
  }

  const trail: Trail = {
    basis: [],
    notices: contributions ? [] : unused(given(CONTRIBUTION_FIGURES), 'only a branch contributes under this decision'),
  };
  const owed = contributions ? contributionsOf(book, contributions, context, trail) : { ex_ante: null, ex_post: null };
  const fee = feeInputs.length > 0 ? feeStatementOf(book, feeRules, context, trail) : null;
  const section = contributions || fee ? { ...owed, fee, basis: trail.basis } : null;
  if (!section && trail.notices.length === 0) {
    trail.notices.push({
      code: 'no_resolution_input',
      subject: 'resolution',
      message: 'No resolution fee: the book has no fee_payer records.',
    });
  }
  return { section, notices: trail.notices.sort(compareNotices) };
}
