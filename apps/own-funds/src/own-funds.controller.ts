import {
  INSTITUTION_FIGURES,
  SUPPOSE_CAPITAL,
  unknownInstitution,
  type EventOf,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { computeFigures, FIGURES } from './figures';
import { OWN_FUNDS_INPUTS } from './own-funds-stage';

@Controller()
export class OwnFundsController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner) {}

  @EventPattern([...OWN_FUNDS_INPUTS])
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(INSTITUTION_FIGURES.pattern)
  figures({ institution }: RequestOf<typeof INSTITUTION_FIGURES>): Promise<ResponseOf<typeof INSTITUTION_FIGURES>> {
    return this.runner.view(institution, async (view) => {
      const figures = (await FIGURES.read(view))?.figures;
      if (!figures) throw unknownInstitution(institution);
      return { ...figures, progress: view.progress };
    });
  }

  @MessagePattern(SUPPOSE_CAPITAL.pattern)
  suppose({
    institution,
    changes,
    ...inputs
  }: RequestOf<typeof SUPPOSE_CAPITAL>): Promise<ResponseOf<typeof SUPPOSE_CAPITAL>> {
    return this.runner.view(institution, async (view) => {
      const figures = await computeFigures(view, inputs, changes);
      if (!figures) throw unknownInstitution(institution);
      return figures;
    });
  }
}
