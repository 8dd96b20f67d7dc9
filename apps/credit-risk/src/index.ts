import type { ServiceDefinition } from '@kapital/messaging';
import { BrowseController } from './browse.controller';
import { CreditStage } from './credit-stage';
import { CreditController } from './credit.controller';
import { MIGRATIONS } from './migrations';

export const CREDIT_RISK: ServiceDefinition = {
  name: 'credit-risk',
  migrations: MIGRATIONS,
  stage: CreditStage,
  controllers: [CreditController, BrowseController],
};
