import type { ServiceDefinition } from '@kapital/messaging';
import { OwnFundsStage } from './own-funds-stage';
import { OwnFundsController } from './own-funds.controller';

/** Needs no tables beyond those that every stage has. */
export const OWN_FUNDS: ServiceDefinition = {
  name: 'own-funds',
  migrations: [],
  stage: OwnFundsStage,
  controllers: [OwnFundsController],
};
