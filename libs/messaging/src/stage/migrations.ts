import { sqlMigration, type Migration } from '@kapital/persistence';

export const STAGE_MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'Stage1797700000000',
    `CREATE TABLE stream (
       institution text COLLATE "C" PRIMARY KEY,
       head json NOT NULL,
       due_at timestamptz
     );
     CREATE TABLE outbox (
       id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
       topic text NOT NULL,
       key text NOT NULL,
       bytes integer NOT NULL,
       body text NOT NULL
     );
     ALTER TABLE outbox ALTER body SET STORAGE EXTERNAL;
     CREATE TABLE document (
       institution text COLLATE "C",
       name text,
       body text NOT NULL,
       PRIMARY KEY (institution, name)
     );
     ALTER TABLE document ALTER body SET STORAGE EXTERNAL;
     CREATE TABLE record (
       institution text COLLATE "C",
       kind text COLLATE "C",
       id text COLLATE "C",
       body text NOT NULL,
       PRIMARY KEY (institution, kind, id)
     );`,
  ),
];
