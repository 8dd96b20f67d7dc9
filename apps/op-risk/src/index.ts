import type { ServiceDefinition } from '@kapital/messaging';
import { OpRiskStage } from './op-risk-stage';
import { OpRiskController } from './op-risk.controller';

/** Needs no tables beyond those that every stage has. */
export const OP_RISK: ServiceDefinition = {
  name: 'op-risk',
  migrations: [],
  stage: OpRiskStage,
  controllers: [OpRiskController],
};
