import { sqlMigration, type Migration } from '@kapital/persistence';

export const TABLES = ['record', 'document', 'position', 'client_group'] as const;

/**
 * True of every group. Only a query that says so can use the index by size: until the table has statistics, the planner would
 * otherwise walk all of that index to find a few groups by id.
 */
export const BY_SIZE = "tally <> ''";

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'LargeExposures1797700001000',
    `CREATE DOMAIN key AS text COLLATE "C";
     CREATE TABLE position (
       institution key, obligor key, party key, group_id key NOT NULL, country key,
       name text, type text, tally text NOT NULL,
       PRIMARY KEY (institution, obligor, party)
     ) WITH (fillfactor = 90);
     CREATE INDEX position_by_group ON position (group_id, institution, (obligor = party));
     CREATE TABLE client_group (
       institution key, id key, size numeric NOT NULL, tally text NOT NULL,
       PRIMARY KEY (institution, id)
     );
     CREATE INDEX client_group_by_size ON client_group (institution, size, id) WHERE ${BY_SIZE};`,
  ),
];
