import { runService } from '@kapital/messaging';
import { OP_RISK } from './index';

runService(OP_RISK);
