import { INSTITUTION_APART, sqlMigration, type Migration } from '@kapital/persistence';

export const TABLES = ['record', 'document', 'position', 'client_group'] as const;

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'LargeExposures1797700001000',
    `CREATE DOMAIN key AS text COLLATE "C";
     CREATE TABLE position (
       institution key, obligor key, party key, group_id key NOT NULL, country key,
       name text, type text, tally text NOT NULL,
       PRIMARY KEY (institution, obligor, party)
     ) WITH (fillfactor = 90);
     CREATE INDEX position_by_group ON position (${INSTITUTION_APART}, group_id, (obligor = party));
     CREATE TABLE client_group (
       institution key, id key, size numeric NOT NULL, tally text NOT NULL,
       PRIMARY KEY (institution, id)
     );
     CREATE INDEX client_group_by_size ON client_group (${INSTITUTION_APART}, size, id);`,
  ),
];
