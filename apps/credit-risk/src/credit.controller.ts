import {
  EXPOSURE_DETAIL,
  LOAN_PROSPECT,
  RECORDS_TOPIC,
  SUPPOSE_CREDIT,
  type EventOf,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { exposureDetail, loanProspect } from './explain';
import type { CreditState } from './state';
import { supposeCredit } from './suppose';

@Controller()
export class CreditController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner<CreditState>) {}

  @EventPattern(RECORDS_TOPIC)
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(EXPOSURE_DETAIL.pattern)
  exposure({ institution, id }: RequestOf<typeof EXPOSURE_DETAIL>): Promise<ResponseOf<typeof EXPOSURE_DETAIL>> {
    return this.runner.view(institution, (view) => exposureDetail(view, id));
  }

  @MessagePattern(LOAN_PROSPECT.pattern)
  prospect({ institution, id }: RequestOf<typeof LOAN_PROSPECT>): Promise<ResponseOf<typeof LOAN_PROSPECT>> {
    return this.runner.view(institution, (view) => loanProspect(view, id));
  }

  @MessagePattern(SUPPOSE_CREDIT.pattern)
  suppose({ institution, changes }: RequestOf<typeof SUPPOSE_CREDIT>): Promise<ResponseOf<typeof SUPPOSE_CREDIT>> {
    return this.runner.rehearse(institution, (turn) => supposeCredit(turn, changes));
  }
}
