import { sqlMigration, type Migration } from '@kapital/persistence';

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'RecordLog1797700001000',
    `CREATE TABLE record_log (
       institution text COLLATE "C",
       revision bigint,
       kind text COLLATE "C" NOT NULL,
       id text COLLATE "C" NOT NULL,
       version bigint,
       top_version bigint,
       body text,
       actor text NOT NULL,
       correlation_id text NOT NULL,
       logged_at timestamptz NOT NULL DEFAULT now(),
       PRIMARY KEY (institution, kind, id, revision)
     );
     CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS
       $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;
     CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON record_log
       FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewrite();
     CREATE TABLE load_key (
       institution text COLLATE "C" NOT NULL,
       load uuid NOT NULL,
       kind text COLLATE "C" NOT NULL,
       id text COLLATE "C" NOT NULL
     );
     CREATE INDEX load_key_by_load ON load_key (load);`,
  ),
];
