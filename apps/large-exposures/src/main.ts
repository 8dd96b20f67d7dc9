import { runService } from '@kapital/messaging';
import { LARGE_EXPOSURES_SERVICE } from './index';

runService(LARGE_EXPOSURES_SERVICE);
