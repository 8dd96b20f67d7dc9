import { amountAt, grossOf, suppliedFigure, type GroupPosition } from '@kapital/domain';
import { label, type DraftRow, type DraftTable, type FormDefinition } from '../draft';
import type { Facts } from '../facts';
import type { Column, Label } from '../shapes';
import { largestGroups, unexemptOf } from '../sources/positions';
import { template } from './template';

/** Art. 394(1) and (2). */
const [LARGEST_UNDER_IRB, LARGEST_OF_A_SORT] = [20, 10];
const TIER1_BASE_FROM = '2021-06-28';

export const isBasedOnTier1 = ({ context }: Facts): boolean => context.lawDate >= TIER1_BASE_FROM;

interface Selection {
  readonly groups: readonly GroupPosition[];
  readonly institutions: readonly string[];
  readonly shadowBanks: readonly string[];
}

/** The large exposures and, in a consolidated report, the further ones that Art. 394 asks for. */
export function selectionOf(facts: Facts): Selection {
  const { large_exposures: section, consolidated } = facts.result;
  const largest = (count: number, among: (group: GroupPosition) => boolean): string[] =>
    consolidated ? largestGroups(facts, count, grossOf, among) : [];
  const institutions = largest(LARGEST_OF_A_SORT, ({ members }) => members.some(({ type }) => type === 'institution'));
  const shadowBanks = largest(LARGEST_OF_A_SORT, ({ tally }) => amountAt(tally, 'shadow_bank') > 0n);
  const usesIrb = consolidated && Boolean(suppliedFigure(facts.book, 'irb_rwa'));
  const listed = [...(section?.groups ?? []), ...((consolidated && section?.also_reported) || [])];
  const ids = new Set([
    ...listed.map(({ id }) => id),
    ...institutions,
    ...shadowBanks,
    ...(usesIrb ? largestGroups(facts, LARGEST_UNDER_IRB, unexemptOf) : []),
  ]);
  return { groups: [...ids].map(facts.portfolio.group), institutions, shadowBanks };
}

/** A group goes by its id, so that member is listed even where it owes nothing. */
export function reportedMembers({ positions }: Facts, group: GroupPosition): string[] {
  return group.members.map(({ id }) => id).filter((id) => id === group.id || positions.has(id));
}

export function limitTemplate(
  code: string,
  title: Label,
  columns: readonly Column[],
  rowsOf: (facts: Facts) => DraftRow[],
  note?: Label,
): Omit<FormDefinition, 'rules'> {
  const base = (facts: Facts): Label =>
    isBasedOnTier1(facts)
      ? label('The capital is Tier 1.', 'Osnova je temeljni kapital.')
      : label('On this date the capital is eligible capital.', 'Na ta dan je osnova sprejemljivi kapital.');
  return {
    ...template(code, title, 'Art. 394-395', (facts) => [base(facts), ...(note ? [note] : [])]),
    tables: (facts): DraftTable[] =>
      facts.result.large_exposures ? [{ id: 'main', title, columns, rows: rowsOf(facts) }] : [],
  };
}
