import type { ServiceDefinition } from '@kapital/messaging';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { AdmissionInterceptor } from './admission.interceptor';
import { Backlog } from './backlog';
import { CONSOLIDATION_MIGRATION } from './consolidation/migration';
import { InboundController } from './inbound/inbound.controller';
import { INBOUND_BATCH_MIGRATION, INBOUND_MIGRATION } from './inbound/migration';
import { RejectedController } from './inbound/rejected.controller';
import { IntakeController } from './intake.controller';
import { LogStage } from './log-stage';
import { LogController } from './log.controller';
import { MIGRATIONS } from './migrations';
import { ingestionSettingsSchema } from './settings';

export const INGESTION: ServiceDefinition = {
  name: 'ingestion',
  migrations: [...MIGRATIONS, CONSOLIDATION_MIGRATION, INBOUND_MIGRATION, INBOUND_BATCH_MIGRATION],
  stage: LogStage,
  controllers: [IntakeController, LogController, InboundController, RejectedController],
  providers: [Backlog, { provide: APP_INTERCEPTOR, useClass: AdmissionInterceptor }],
  settings: [ingestionSettingsSchema],
};
