import { RECORDS_TOPIC, SUPPOSE_OP_RISK, type EventOf, type RequestOf, type ResponseOf } from '@kapital/contracts';
import { NO_OUTCOMES } from '@kapital/domain';
import { StageRunner } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { computeOutcome, OP_RISK_INPUT_KINDS, OUTCOME } from './outcome';

@Controller()
export class OpRiskController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner) {}

  @EventPattern(RECORDS_TOPIC)
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(SUPPOSE_OP_RISK.pattern)
  suppose({ institution, changes }: RequestOf<typeof SUPPOSE_OP_RISK>): Promise<ResponseOf<typeof SUPPOSE_OP_RISK>> {
    return this.runner.view(institution, async (view) => {
      const before = (await OUTCOME.read(view)) ?? NO_OUTCOMES.opRisk;
      const matters = changes.some(({ kind }) => OP_RISK_INPUT_KINDS.includes(kind));
      return { before, after: matters ? await computeOutcome(view, changes) : before };
    });
  }
}
