import type { ServiceDefinition } from '@kapital/messaging';
import { BrowseController } from './browse.controller';
import { LimitsStage } from './limits-stage';
import { LimitsController } from './limits.controller';
import { MIGRATIONS } from './migrations';

export const LARGE_EXPOSURES_SERVICE: ServiceDefinition = {
  name: 'large-exposures',
  migrations: MIGRATIONS,
  stage: LimitsStage,
  controllers: [LimitsController, BrowseController],
};
