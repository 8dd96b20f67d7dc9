import { runService } from '@kapital/messaging';
import { INGESTION } from './index';

runService(INGESTION);
