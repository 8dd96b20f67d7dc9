import type { ServiceDefinition } from '@kapital/messaging';
import { MIGRATIONS } from './migrations';

/** Consumes no events, so it can hold no other service back: it asks for what it needs. */
export const REPORTING: ServiceDefinition = {
  name: 'reporting',
  migrations: MIGRATIONS,
  controllers: [],
};
