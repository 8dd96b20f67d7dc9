import { runService } from '@kapital/messaging';
import { OWN_FUNDS } from './index';

runService(OWN_FUNDS);
