import type { WireFields } from '@kapital/contracts';

/** What became of a record, in a line. Null stands for no record. */
export function describeChange(before: WireFields | null, after: WireFields | null): string {
  if (!after) return 'deleted';
  const names = [...new Set([...Object.keys(after), ...Object.keys(before ?? {})])].filter((name) => name !== 'id');
  if (!before) return `added: ${names.map((name) => `${name} ${after[name]}`).join(', ')}`;
  const changes = names
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name} ${before[name] ?? '(empty)'} → ${after[name] ?? '(empty)'}`);
  return changes.join(', ') || 'no field changed';
}
