import type { LiveSystem } from '../system';
import { describeAlerts } from './alerts';
import { describeCases } from './cases';
import { describeConsolidation } from './consolidation';
import { describeOperations } from './operations';
import { describeOwnership } from './ownership';
import { describeRecords } from './records';
import { describeStreams } from './streams';

/** What Kapital promises whichever transport joins its services. */
export function describeContract(system: () => LiveSystem, { streams = 3 } = {}) {
  describeRecords(system);
  describeAlerts(system);
  describeStreams(system, streams);
  describeOwnership(system);
  describeConsolidation(system);
  describeOperations(system);
  describeCases(system);
}
