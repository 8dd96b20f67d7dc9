import { sqlMigration, type Migration } from '@kapital/persistence';

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'Periods1797700008000',
    `CREATE TABLE period (
       key uuid PRIMARY KEY,
       institution text COLLATE "C" NOT NULL,
       reporting_date text COLLATE "C" NOT NULL,
       version integer NOT NULL,
       entry json NOT NULL,
       result text NOT NULL,
       UNIQUE (institution, reporting_date, version)
     );
     CREATE TABLE period_chunk (
       period uuid REFERENCES period DEFERRABLE INITIALLY DEFERRED,
       part text,
       position integer,
       ids text[] NOT NULL,
       bytes bytea NOT NULL,
       PRIMARY KEY (period, part, position)
     );
     ALTER TABLE period_chunk ALTER bytes SET STORAGE EXTERNAL;

     CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
       $$ BEGIN RAISE EXCEPTION 'A closed period never changes; restate it instead.'; END $$;
     CREATE TRIGGER frozen BEFORE UPDATE OR DELETE OR TRUNCATE ON period
       FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
     CREATE TRIGGER frozen BEFORE UPDATE OR DELETE OR TRUNCATE ON period_chunk
       FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
     -- A period's row is written after its chunks, and seals them.
     CREATE FUNCTION refuse_addition() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS
       $$ BEGIN
         IF EXISTS (SELECT FROM period WHERE key = NEW.period) THEN
           RAISE EXCEPTION 'A closed period never changes; restate it instead.';
         END IF;
         RETURN NEW;
       END $$;
     CREATE TRIGGER sealed BEFORE INSERT ON period_chunk FOR EACH ROW EXECUTE FUNCTION refuse_addition();

     CREATE TABLE file (
       key uuid PRIMARY KEY,
       used_at timestamptz NOT NULL DEFAULT now()
     );
     CREATE TABLE file_piece (
       file uuid REFERENCES file ON DELETE CASCADE,
       position integer,
       bytes bytea NOT NULL,
       PRIMARY KEY (file, position)
     );
     ALTER TABLE file_piece ALTER bytes SET STORAGE EXTERNAL;

     CREATE TABLE headline (
       institution text COLLATE "C",
       revision bigint,
       at timestamptz NOT NULL DEFAULT now(),
       reporting_date text NOT NULL,
       figures text NOT NULL,
       PRIMARY KEY (institution, revision)
     );`,
  ),
];
