import {
  GROUP_VERDICT,
  HEADROOM,
  LARGE_EXPOSURES,
  NO_PROGRESS,
  Problem,
  SUPPOSE_LIMITS,
  type EventOf,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { NO_OUTCOMES, tallyFromWire } from '@kapital/domain';
import { StageRunner, storeCopies, supposedChanges } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { judgeGroups, LIMIT_INPUT_KINDS, openCourt, OUTCOME, readGroupIds, readGroups } from './judgement';
import { LIMITS_INPUTS, type LimitsState } from './limits-stage';
import { replacePositions } from './positions';

export function noLimits(): Problem {
  return new Problem(
    409,
    'no-limits',
    "Large exposures are not judged for this institution. The summary's notices say why.",
  );
}

@Controller()
export class LimitsController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner<LimitsState>) {}

  @EventPattern([...LIMITS_INPUTS])
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(LARGE_EXPOSURES.pattern)
  outcome({ institution }: RequestOf<typeof LARGE_EXPOSURES>): Promise<ResponseOf<typeof LARGE_EXPOSURES>> {
    return this.runner.view(
      institution,
      async (view) => ({ outcome: (await OUTCOME.read(view)) ?? NO_OUTCOMES.largeExposures, progress: view.progress }),
      () => ({ outcome: NO_OUTCOMES.largeExposures, progress: NO_PROGRESS }),
    );
  }

  @MessagePattern(GROUP_VERDICT.pattern)
  group({ institution, id }: RequestOf<typeof GROUP_VERDICT>): Promise<ResponseOf<typeof GROUP_VERDICT>> {
    return this.runner.view(institution, async (view) => {
      const groupId = (await readGroupIds(view, [id])).get(id);
      const [group] = await readGroups(view, [groupId ?? id]);
      if (!group || (groupId === undefined && Object.keys(group.tally).length === 0)) {
        throw new Problem(404, 'unknown-group', `There is no group or client ${JSON.stringify(id)}.`);
      }
      const court = await openCourt(view, view.state.limitBase.base);
      const verdict = court?.judge.verdict(group, court);
      if (!verdict) throw noLimits();
      return verdict;
    });
  }

  @MessagePattern(HEADROOM.pattern)
  headroom({ institution, prospect }: RequestOf<typeof HEADROOM>): Promise<ResponseOf<typeof HEADROOM>> {
    return this.runner.view(institution, async (view) => {
      const court = await openCourt(view, view.state.limitBase.base);
      const [group] = await readGroups(view, [prospect.group]);
      if (!group || court?.judge.watchLine === undefined) throw noLimits();
      return court.judge.headroom(
        { id: prospect.party, country: prospect.country, group, tally: tallyFromWire(prospect.tally) },
        court,
      );
    });
  }

  @MessagePattern(SUPPOSE_LIMITS.pattern)
  suppose({
    institution,
    changes,
    obligors,
    base,
  }: RequestOf<typeof SUPPOSE_LIMITS>): Promise<ResponseOf<typeof SUPPOSE_LIMITS>> {
    return this.runner.rehearse(institution, async (turn) => {
      const before = await judgeGroups(turn, await openCourt(turn, base.before));
      await storeCopies(turn, supposedChanges(changes, LIMIT_INPUT_KINDS));
      await replacePositions(turn, obligors);
      return { before, after: await judgeGroups(turn, await openCourt(turn, base.after)) };
    });
  }
}
