import type { CreditTotals } from '@kapital/contracts';
import {
  addTally,
  compareIds,
  NO_OUTCOMES,
  NOTICES_PER_CODE_MAX,
  SliceTotals,
  subtractTally,
  tallyFromWire,
  tallyToWire,
  type CreditEngine,
  type Notice,
  type NoticeDigest,
} from '@kapital/domain';
import { Document, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import { readIssuers } from './holdings';
import { sliceFromWire, sliceToWire, type Replacement } from './obligor-results';
import type { CreditState, CreditTurn } from './state';

export const TOTALS = new Document<CreditTotals>('totals');
export const NO_TOTALS: CreditTotals = { outcome: NO_OUTCOMES.credit, obligor_notices: [], issuers: [] };

export function countNotices(state: CreditState, notices: readonly Pick<Notice, 'code' | 'gap'>[], sign: 1 | -1): void {
  for (const { code, gap } of notices) {
    const counts = (state.noticeCounts[code] ??= { count: 0, gaps: 0 });
    counts.count += sign;
    if (gap) counts.gaps += sign;
    if (!state.staleNoticeCodes.includes(code)) state.staleNoticeCodes.push(code);
    state.totalsStale = true;
  }
}

export function moveTotals(state: CreditState, replacements: readonly Replacement[]): void {
  const slices = new SliceTotals();
  for (const total of state.slices) slices.add(sliceFromWire(total), total.count);
  const measures = tallyFromWire(state.measures);
  for (const { before, after } of replacements) {
    before?.slices.forEach((slice) => slices.remove(sliceFromWire(slice)));
    after?.slices.forEach((slice) => slices.add(sliceFromWire(slice)));
    subtractTally(measures, tallyFromWire(before?.measures ?? {}));
    addTally(measures, tallyFromWire(after?.measures ?? {}));
    countNotices(state, before?.notices ?? [], -1);
    countNotices(state, after?.notices ?? [], 1);
  }
  state.slices = slices.list().map((total) => ({ ...sliceToWire(total), count: total.count }));
  state.measures = tallyToWire(measures);
  state.totalsStale = true;
}

async function firstNotices({ sql, institution }: Scope, code: string): Promise<Notice[]> {
  const rows = await sql.rows<{ subject: string; message: string; gap: boolean }>(
    `SELECT subject, message, gap FROM notice WHERE ${INSTITUTION_APART} = $1 AND code = $2 ORDER BY subject, message LIMIT $3`,
    [institution, code, NOTICES_PER_CODE_MAX],
  );
  return rows.map(({ subject, message, gap }) => (gap ? { code, subject, message, gap } : { code, subject, message }));
}

async function digestsOf(turn: CreditTurn, known: readonly NoticeDigest[]): Promise<NoticeDigest[]> {
  const stale = turn.state.staleNoticeCodes.splice(0);
  const digests = known.filter(({ code }) => !stale.includes(code));
  for (const code of stale) {
    const counts = turn.state.noticeCounts[code];
    if (counts?.count) digests.push({ code, ...counts, first: await firstNotices(turn, code) });
  }
  return digests.sort((a, b) => compareIds(a.code, b.code));
}

/** Brings the institution's totals up to date, and emits them if they moved. */
export async function publishTotals(turn: CreditTurn, engine: CreditEngine | undefined): Promise<void> {
  const { state } = turn;
  if (!state.totalsStale && !state.issuersStale) return;
  const known = (await TOTALS.read(turn)) ?? NO_TOTALS;
  const totals = {
    outcome: engine?.summarise(state.slices.map(sliceFromWire), tallyFromWire(state.measures)) ?? NO_TOTALS.outcome,
    obligor_notices: await digestsOf(turn, known.obligor_notices),
    issuers: state.issuersStale ? await readIssuers(turn) : known.issuers,
  };
  state.totalsStale = state.issuersStale = false;
  if (await TOTALS.write(turn, totals)) turn.emit({ totals, cause: state.cause });
}
