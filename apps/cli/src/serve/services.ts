import { ALERTS } from '@kapital/alerts';
import { CREDIT_RISK } from '@kapital/credit-risk';
import { INGESTION } from '@kapital/ingestion';
import { LARGE_EXPOSURES_SERVICE } from '@kapital/large-exposures';
import type { ServiceDefinition } from '@kapital/messaging';
import { OP_RISK } from '@kapital/op-risk';
import { OWN_FUNDS } from '@kapital/own-funds';
import { REPORTING } from '@kapital/reporting';

/** Every service behind the gateway. */
export const SERVICES: readonly ServiceDefinition[] = [
  // In the order of the data.
  INGESTION,
  CREDIT_RISK,
  OP_RISK,
  OWN_FUNDS,
  LARGE_EXPOSURES_SERVICE,
  ALERTS,
  REPORTING,
];
