export interface Spot {
  /** How many links away from the top of its tree. */
  readonly depth: number;
  /** Its place across the tree, where each leaf takes one. */
  readonly lane: number;
}

/**
 * Lays parties out as trees that start from those that nobody points to. The same group always gives the same picture,
 * which a force layout would shake at every live change.
 */
export function layOut(
  ids: readonly string[],
  links: readonly (readonly [from: string, to: string])[],
): Map<string, Spot> {
  const neighbours = new Map(ids.map((id) => [id, [] as string[]]));
  for (const [from, to] of links) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  const pointedTo = new Set(links.map(([, to]) => to));
  const reach = (id: string): number => neighbours.get(id)?.length ?? 0;
  const tops = ids
    .toSorted()
    .sort((a, b) => Number(pointedTo.has(a)) - Number(pointedTo.has(b)) || reach(b) - reach(a));

  const children = new Map<string, string[]>();
  const spots = new Map<string, Spot>();
  let lanes = 0;
  const place = (id: string, depth: number): number => {
    const below = (children.get(id) ?? []).map((child) => place(child, depth + 1));
    const lane = below.length > 0 ? (Math.min(...below) + Math.max(...below)) / 2 : lanes++;
    spots.set(id, { depth, lane });
    return lane;
  };
  const seen = new Set<string>();
  for (const top of tops) {
    if (seen.has(top)) continue;
    const queue = [top];
    seen.add(top);
    for (const id of queue) {
      const unseen = [...new Set(neighbours.get(id))].filter((each) => !seen.has(each)).sort();
      for (const each of unseen) seen.add(each);
      children.set(id, unseen);
      queue.push(...unseen);
    }
    place(top, 0);
  }
  return spots;
}
