import { CREDIT_TOPIC, RECORDS_TOPIC, type EventOf } from '@kapital/contracts';
import { changesIn, emptyTables, type Scope, type Stage, type WorkReport } from '@kapital/messaging';
import { Injectable } from '@nestjs/common';
import { assessObligors } from './assess-obligors';
import { regroup } from './grouping';
import { TABLES } from './migrations';
import { initialCreditState, type CreditState, type CreditTurn } from './state';
import { CREDIT_INPUT_KINDS, storeChanges } from './store-changes';
import { publishTotals } from './totals';
import { claim, progressWith, readBacklog, releaseWide } from './work-queue';
import { readRules } from './workbench';

@Injectable()
export class CreditStage implements Stage<CreditState, typeof RECORDS_TOPIC, typeof CREDIT_TOPIC> {
  readonly topic = CREDIT_TOPIC;

  initialState(): CreditState {
    return initialCreditState();
  }

  wipe(scope: Scope): Promise<void> {
    return emptyTables(scope, TABLES);
  }

  store(turn: CreditTurn, events: readonly EventOf<typeof RECORDS_TOPIC>[]): Promise<void> {
    return storeChanges(turn, changesIn(events, CREDIT_INPUT_KINDS));
  }

  async work(turn: CreditTurn, urgentOnly: boolean): Promise<WorkReport> {
    const records = turn.progressOf(RECORDS_TOPIC);
    const [rules, owed] = await Promise.all([readRules(turn), readBacklog(turn)]);
    if (!rules) {
      // The queues keep until an institution record makes their work possible.
      await publishTotals(turn, undefined);
      return { progress: records };
    }
    // Work from a request or load that is not wholly here yet waits, so that each obligor is assessed once.
    const through = records.judged;
    if (owed.regroup <= through) await regroup(turn, rules.engine);
    const isDirectDue = Math.min(owed.regroup, owed.direct) <= through;
    if (isDirectDue) {
      const claimed = await claim(turn, false, through);
      if (owed.wide <= through) await releaseWide(turn, [...claimed.keys()], through);
      await assessObligors(turn, rules, claimed);
    }
    // Even after direct work, since a steady stream may leave some of that for every turn.
    const isWideDue = !urgentOnly && owed.wide <= through;
    if (isWideDue) await assessObligors(turn, rules, await claim(turn, true, through));
    const [backlog] = await Promise.all([
      isDirectDue || isWideDue ? readBacklog(turn) : owed,
      publishTotals(turn, rules.engine),
    ]);
    const hasMore = Math.min(backlog.regroup, backlog.direct, backlog.wide) <= through;
    return { progress: progressWith(backlog, records), againInMs: hasMore ? 0 : undefined };
  }
}
