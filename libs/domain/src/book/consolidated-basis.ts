import { basisOf, type Basis, type Citation } from '../law/citation';
import type { Context } from './context';

/** For a group's book, the article under which a section's rules apply to the group as a whole. */
export function consolidatedBasis(source: Citation | undefined, { institution }: Context): Basis[] {
  return source && institution.consolidated ? [basisOf(source, 'Applied to the group on a consolidated basis')] : [];
}
