export interface Difference {
  readonly path: string;
  /** Null where that side has nothing there. */
  readonly live: unknown;
  readonly recomputed: unknown;
}

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function nameOf(entry: unknown): string {
  if (!isBranch(entry)) return String(entry);
  return String(entry['id'] ?? [entry['type'] ?? entry['code'], entry['subject']].filter(Boolean).join(' '));
}

/** A list's entries go by their names, so that one which is missing does not make all after it differ. */
function childrenOf(branch: Record<string, unknown>): Map<string, unknown> {
  if (!Array.isArray(branch)) return new Map(Object.entries(branch).map(([key, value]) => [`.${key}`, value]));
  const counts = new Map<string, number>();
  return new Map(
    branch.map((entry: unknown) => {
      const name = nameOf(entry);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [`[${count > 1 || name === '' ? `${name}#${count}` : name}]`, entry];
    }),
  );
}

/** Every place at which two results differ. */
export function differencesOf(live: unknown, recomputed: unknown, path = ''): Difference[] {
  if (!isBranch(live) || !isBranch(recomputed)) {
    const sides = { live: live ?? null, recomputed: recomputed ?? null };
    return sides.live === sides.recomputed ? [] : [{ path: path.replace(/^\./, ''), ...sides }];
  }
  const [these, those] = [childrenOf(live), childrenOf(recomputed)];
  return [...new Set([...these.keys(), ...those.keys()])].flatMap((step) =>
    differencesOf(these.get(step), those.get(step), path + step),
  );
}
