import type { GatewayPart } from '../part';
import { ClosingController } from './closing.controller';
import { FormsController } from './forms.controller';
import { PeriodsController } from './periods.controller';
import { Sources } from './sources';
import { TrendsController } from './trends.controller';

export const PERIODS: GatewayPart = {
  controllers: [ClosingController, PeriodsController, TrendsController, FormsController],
  providers: [Sources],
};
