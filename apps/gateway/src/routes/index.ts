import type { GatewayPart } from '../part';
import { Settling } from '../settling';
import { FiguresController } from './figures.controller';
import { InstitutionsController } from './institutions.controller';
import { PreDealController } from './pre-deal.controller';
import { RecordsController } from './records.controller';

export const CORE: GatewayPart = {
  controllers: [RecordsController, InstitutionsController, FiguresController, PreDealController],
  providers: [Settling],
};
