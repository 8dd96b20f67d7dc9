import type { ServiceDefinition } from '@kapital/messaging';
import { CONSOLIDATION_MIGRATION } from './consolidation/migration';
import { IntakeController } from './intake.controller';
import { LogStage } from './log-stage';
import { LogController } from './log.controller';
import { MIGRATIONS } from './migrations';

export const INGESTION: ServiceDefinition = {
  name: 'ingestion',
  migrations: [...MIGRATIONS, CONSOLIDATION_MIGRATION],
  stage: LogStage,
  controllers: [IntakeController, LogController],
};
