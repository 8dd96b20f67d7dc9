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

export const INBOUND_BATCH_MIGRATION: Migration = sqlMigration(
  'InboundBatch1797700001600',
  `CREATE TABLE inbound_batch (
     number bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     at timestamptz NOT NULL DEFAULT clock_timestamp(),
     institution text COLLATE "C" NOT NULL,
     correlation_id text NOT NULL,
     details json NOT NULL,
     result json NOT NULL
   );
   CREATE INDEX inbound_batch_by_institution ON inbound_batch (institution, number);
   CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON inbound_batch
     FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewrite();`,
);
