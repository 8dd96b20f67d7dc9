import { runService } from '@kapital/messaging';
import { CREDIT_RISK } from './index';

runService(CREDIT_RISK);
