import { Problem, type CreditData, type RecordChange, type ResponseOf, type SUPPOSE_CREDIT } from '@kapital/contracts';
import { supposedChanges, type StreamTurn } from '@kapital/messaging';
import { assessObligors } from './assess-obligors';
import { regroup } from './grouping';
import type { CreditState } from './state';
import { CREDIT_INPUT_KINDS, storeChanges } from './store-changes';
import { NO_TOTALS, publishTotals, TOTALS } from './totals';
import { claim, readBacklog } from './work-queue';
import { readRules } from './workbench';

/** The institution's live work waits while a supposition runs, so its reach is bounded. */
const SUPPOSED_OBLIGORS_MAX = 100_000;

/** Runs the real path on supposed changes, in a turn that the caller takes back. */
export async function supposeCredit(
  turn: StreamTurn<CreditState>,
  changes: readonly RecordChange[],
): Promise<ResponseOf<typeof SUPPOSE_CREDIT>> {
  const before = (await TOTALS.read(turn)) ?? NO_TOTALS;
  await storeChanges(turn, supposedChanges(changes, CREDIT_INPUT_KINDS));
  const rules = await readRules(turn);
  if (rules) await regroup(turn, rules.engine);
  let assessed = 0;
  for (
    let backlog = await readBacklog(turn);
    rules && Math.min(backlog.direct, backlog.wide) < Infinity;
    backlog = await readBacklog(turn)
  ) {
    const claimed = await claim(turn, backlog.direct === Infinity, Number.MAX_SAFE_INTEGER);
    if ((assessed += claimed.size) > SUPPOSED_OBLIGORS_MAX) {
      const detail = `This reaches more than ${SUPPOSED_OBLIGORS_MAX} obligors. Export the book, change it and run kapital calc instead.`;
      throw new Problem(422, 'supposition-too-wide', detail);
    }
    await assessObligors(turn, rules, claimed);
  }
  await publishTotals(turn, rules?.engine);
  const obligors = (turn.takeEmitted() as CreditData[]).flatMap((data) => data.obligors ?? []);
  return { before, after: (await TOTALS.read(turn)) ?? NO_TOTALS, obligors };
}
