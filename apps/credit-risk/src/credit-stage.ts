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
    let backlog = owed;
    if (backlog.regroup <= through) await regroup(turn, rules.engine);
    const isDirect = Math.min(backlog.regroup, backlog.direct) <= through;
    if (isDirect || (!urgentOnly && backlog.wide <= through)) {
      const claimed = await claim(turn, !isDirect, through);
      if (isDirect && backlog.wide <= through) await releaseWide(turn, [...claimed.keys()], through);
      if (claimed.size > 0) await assessObligors(turn, rules, claimed);
      [backlog] = await Promise.all([readBacklog(turn), publishTotals(turn, rules.engine)]);
    } else await publishTotals(turn, rules.engine);
    const hasMore = Math.min(backlog.regroup, backlog.direct, backlog.wide) <= through;
    return { progress: progressWith(backlog, records), againInMs: hasMore ? 0 : undefined };
  }
}
