import type { Link } from '../records/credit';
import { compareIds } from '../values/order';

/**
 * The connected components of the unrebutted links: each linked party with its group's id, which is the smallest of
 * its members' ids. A party that is absent stands alone.
 */
export function connectParties(links: Iterable<Link>, joinsNothing: (partyId: string) => boolean): Map<string, string> {
  const parents = new Map<string, string>();
  const rootOf = (id: string): string => {
    let root = id;
    for (let parent = parents.get(root); parent !== undefined && parent !== root; parent = parents.get(root))
      root = parent;
    for (let step = id; step !== root;) {
      const next = parents.get(step) ?? root;
      parents.set(step, root);
      step = next;
    }
    return root;
  };
  for (const { from_id, to_id, rebutted } of links) {
    if (rebutted || from_id === to_id || joinsNothing(from_id) || joinsNothing(to_id)) continue;
    const [a, b] = [rootOf(from_id), rootOf(to_id)];
    const smallest = compareIds(a, b) < 0 ? a : b;
    parents.set(a, smallest).set(b, smallest);
  }
  for (const id of parents.keys()) rootOf(id);
  return parents;
}
