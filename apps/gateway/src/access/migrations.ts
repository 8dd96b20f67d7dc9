import { sqlMigration, type Migration } from '@kapital/persistence';

export const ACCESS_MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'Access1790000000100',
    `CREATE TABLE api_key (
       id text PRIMARY KEY,
       sequence bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
       digest text NOT NULL,
       name text NOT NULL,
       role text NOT NULL,
       institutions text[],
       created_at timestamptz NOT NULL DEFAULT now(),
       created_by text NOT NULL,
       expires_at timestamptz,
       last_used_at timestamptz,
       revoked_at timestamptz
     );
     CREATE UNIQUE INDEX ON api_key (digest) WHERE revoked_at IS NULL;

     CREATE TABLE audit_request (
       sequence bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
       at timestamptz NOT NULL DEFAULT now(),
       actor text NOT NULL,
       credential text NOT NULL,
       role text NOT NULL,
       institution text,
       action text NOT NULL,
       method text NOT NULL,
       path text NOT NULL,
       details json NOT NULL,
       correlation_id text NOT NULL,
       feed boolean NOT NULL
     );
     CREATE INDEX ON audit_request (institution, sequence);
     CREATE INDEX ON audit_request (sequence) WHERE NOT feed;
     CREATE TABLE audit_outcome (sequence bigint PRIMARY KEY, status integer NOT NULL, result json NOT NULL);

     CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql
       AS $$ BEGIN RAISE EXCEPTION 'The audit trail is append-only.'; END $$;
     CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_request EXECUTE FUNCTION refuse_rewrite();
     CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_outcome EXECUTE FUNCTION refuse_rewrite();`,
  ),
];
