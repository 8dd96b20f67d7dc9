import { INSTITUTION_APART, sqlMigration, type Migration } from '@kapital/persistence';

export const CONSOLIDATION_MIGRATION: Migration = sqlMigration(
  'Consolidation1797700002000',
  `ALTER TABLE record_log ADD flowed boolean NOT NULL DEFAULT false;
   CREATE TABLE flow (
     institution text COLLATE "C",
     member text COLLATE "C",
     source text COLLATE "C",
     kind text COLLATE "C" NOT NULL,
     id text COLLATE "C" NOT NULL,
     body text NOT NULL,
     PRIMARY KEY (institution, member, source)
   );
   CREATE INDEX flow_by_target ON flow (${INSTITUTION_APART}, kind, id);`,
);
