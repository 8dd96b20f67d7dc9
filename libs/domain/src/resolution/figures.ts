import { suppliedFigure } from '../book/context';
import type { Money } from '../values/money';
import type { ResolutionBook, Trail } from './shapes';

export const CONTRIBUTION_FIGURES = {
  ex_ante_contribution: "A branch's yearly contribution, where Banka Slovenije has set it in place of the flat amount.",
  total_regular_contributions: 'The regular yearly contributions of all banks and branches.',
  extraordinary_need: 'The amount to be raised by extraordinary contributions.',
  extraordinary_paid: 'The extraordinary contributions that the branch has already paid this year.',
} as const;

export const FEE_FIGURES = {
  resolution_costs: "Banka Slovenije's direct and indirect costs of resolution in the year.",
  resolution_case_costs:
    'The part of resolution_costs that particular proceedings caused, which the fee does not cover.',
  resolution_fee_total: 'The total annual fee, where it is set below the costs.',
  resolution_fixed_fee: "The fixed part of a payer's annual fee, for a whole year.",
} as const;

export type FigureName = keyof typeof CONTRIBUTION_FIGURES | keyof typeof FEE_FIGURES;

/** None of these figures can be negative: one that is counts as absent, with a gap. */
export function figureOf(book: ResolutionBook, name: FigureName, trail: Trail): Money | undefined {
  const amount = suppliedFigure(book, name);
  if (amount === undefined || amount >= 0n) return amount;
  reportGap(trail, name, `The figure ${name} is negative and is not used. Give it as a positive amount.`);
  return undefined;
}

export function reportGap({ notices }: Trail, subject: string, message: string): void {
  notices.push({ code: 'resolution_input', subject, message, gap: true });
}
