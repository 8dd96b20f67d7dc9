import { runService } from '@kapital/messaging';
import { REPORTING } from './index';

runService(REPORTING);
