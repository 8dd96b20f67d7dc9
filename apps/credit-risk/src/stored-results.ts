import type { Scope } from '@kapital/messaging';
import { anyOf, Table, textArray, type Cell, type Placed } from '@kapital/persistence';
import type { ObligorResult, Replacement } from './obligor-results';
import type { CreditTurn, WireSlice } from './state';
import { moveTotals } from './totals';

const OBLIGOR = new Table('obligor', { id: 'text' }, { body: 'text' });
const SLICE = new Table(
  'slice',
  { class: 'text', weight_pct: 'numeric', exposure_value: 'numeric', obligor: 'text' },
  { rwa: 'numeric' },
);
const DEPENDENCY = new Table('dependency', { subject: 'text', obligor: 'text' });

export async function readResults(
  { sql, institution }: Scope,
  ids: readonly string[],
): Promise<Map<string, Placed & { body: string }>> {
  const select = `SELECT ctid AS place, id, body FROM obligor WHERE institution = $1 AND id = ${anyOf('$2')}`;
  const rows = await sql.rows<Placed & { id: string; body: string }>(select, [institution, textArray(ids)]);
  return new Map(rows.map((row) => [row.id, row]));
}

/** The rows of the items that one side of a replacement lists and the other does not. */
function rowsOnlyIn<Item>(
  side: 'before' | 'after',
  replacements: readonly Replacement[],
  itemsOf: (result: ObligorResult) => readonly Item[],
  { identityOf, rowOf }: { identityOf: (item: Item) => string; rowOf: (item: Item, obligor: string) => Cell[] },
): Cell[][] {
  const rows: Cell[][] = [];
  for (const { id, before, after } of replacements) {
    const [own, other] = side === 'before' ? [before, after] : [after, before];
    if (!own || itemsOf(own).length === 0) continue;
    const held = other && new Set(itemsOf(other).map(identityOf));
    for (const item of itemsOf(own)) if (!held?.has(identityOf(item))) rows.push(rowOf(item, id));
  }
  return rows;
}

async function moveSlices(scope: Scope, replacements: readonly Replacement[]): Promise<void> {
  const rowsOf = (side: 'before' | 'after'): Cell[][] =>
    rowsOnlyIn<WireSlice>(side, replacements, ({ slices }) => slices, {
      identityOf: (slice) => `${slice.class} ${slice.weightPct} ${slice.exposureValue} ${slice.rwa}`,
      rowOf: (slice, obligor) => [slice.class, slice.weightPct, slice.exposureValue, obligor, slice.rwa],
    });
  await SLICE.remove(
    scope,
    rowsOf('before').map((row) => row.slice(0, -1)),
  );
  await SLICE.insert(scope, rowsOf('after'));
}

async function moveDependencies(scope: Scope, replacements: readonly Replacement[]): Promise<void> {
  const rowsOf = (side: 'before' | 'after'): Cell[][] =>
    rowsOnlyIn<string>(side, replacements, ({ dependencies }) => dependencies, {
      identityOf: (subject) => subject,
      rowOf: (subject, obligor) => [subject, obligor],
    });
  await DEPENDENCY.remove(scope, rowsOf('before'));
  await DEPENDENCY.insert(scope, rowsOf('after'));
}

async function moveNotices({ sql, institution }: Scope, replacements: readonly Replacement[]): Promise<void> {
  const outdated = replacements.filter(({ before }) => before?.notices.length).map(({ id }) => id);
  if (outdated.length > 0)
    await sql.write('DELETE FROM notice WHERE institution = $1 AND obligor = ANY($2)', [institution, outdated]);
  const rows = replacements.flatMap(
    ({ id, after }) =>
      after?.notices.map(({ code, subject, message, gap = false }) => [id, code, subject, message, gap]) ?? [],
  );
  await sql.copy('notice (institution, obligor, code, subject, message, gap)', rows, [institution]);
}

/** Writes the results that changed, and moves the totals by the difference. */
export async function replaceResults(turn: CreditTurn, replacements: readonly Replacement[]): Promise<void> {
  if (replacements.length === 0) return;
  await OBLIGOR.rewrite(
    turn,
    replacements.map(({ id, place, body }) => ({ place, cells: body === undefined ? undefined : [id, body] })),
  );
  await moveSlices(turn, replacements);
  await moveNotices(turn, replacements);
  await moveDependencies(turn, replacements);
  moveTotals(turn.state, replacements);
}
