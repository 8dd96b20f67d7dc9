import { runService } from '@kapital/messaging';
import { ALERTS } from './index';

runService(ALERTS);
