import { sqlMigration, type Migration } from '@kapital/persistence';

export const INBOUND_MIGRATION: Migration = sqlMigration(
  'Inbound1797700001500',
  `CREATE TABLE inbound_position (
     institution text COLLATE "C",
     partition integer,
     last_offset bigint NOT NULL DEFAULT -1,
     latest_ms bigint NOT NULL DEFAULT -1,
     PRIMARY KEY (institution, partition)
   );
   CREATE SEQUENCE rejected_number;
   CREATE TABLE rejected (
     number bigint PRIMARY KEY,
     institution text COLLATE "C",
     entry text NOT NULL,
     value bytea NOT NULL,
     resent_at timestamptz
   );
   CREATE INDEX rejected_by_institution ON rejected (institution, number);`,
);
