import { sqlMigration, type Migration } from '@kapital/persistence';

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'Alerts1797700001000',
    `CREATE DOMAIN key AS text COLLATE "C";
     CREATE TABLE report (
       institution key, type key, subject key, source text NOT NULL, holds boolean NOT NULL,
       since bigint NOT NULL, condition text NOT NULL, cause text,
       PRIMARY KEY (institution, type, subject)
     );
     CREATE TABLE alert (
       id uuid PRIMARY KEY, institution key NOT NULL, number bigint NOT NULL, type key NOT NULL, subject key NOT NULL,
       source text NOT NULL, open boolean NOT NULL, severity text NOT NULL, acknowledged boolean NOT NULL,
       due_at timestamptz, damps_until timestamptz, body text NOT NULL,
       UNIQUE (institution, number)
     );
     CREATE UNIQUE INDEX one_open_alert ON alert (institution, type, subject) WHERE open;
     CREATE INDEX open_alerts_in_order ON alert (institution, number) WHERE open;
     CREATE INDEX due_alerts ON alert (institution, due_at) WHERE due_at IS NOT NULL;
     CREATE INDEX damping_alerts ON alert (institution, type, subject, damps_until) WHERE damps_until IS NOT NULL;
     CREATE TABLE alert_event (
       institution key, sequence bigint, alert uuid NOT NULL, body text NOT NULL,
       PRIMARY KEY (institution, sequence)
     );
     CREATE INDEX events_of_alert ON alert_event (alert, sequence);`,
  ),
  sqlMigration(
    'Deliveries1797700002000',
    `CREATE TABLE subscription (
       id uuid PRIMARY KEY, number bigint GENERATED ALWAYS AS IDENTITY, institution key NOT NULL,
       channel text NOT NULL, name text NOT NULL, settings text NOT NULL, keys text NOT NULL,
       paused boolean NOT NULL, ended boolean NOT NULL DEFAULT false,
       created_by text NOT NULL, created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
       lease uuid, free_at timestamptz NOT NULL DEFAULT clock_timestamp(),
       last_delivered_at timestamptz, last_error text
     );
     CREATE INDEX subscriptions_in_order ON subscription (institution, number) WHERE NOT ended;
     CREATE TABLE delivery (
       id uuid PRIMARY KEY, number bigint GENERATED ALWAYS AS IDENTITY,
       institution key NOT NULL, subscription uuid NOT NULL REFERENCES subscription,
       message_id text NOT NULL, alert uuid, event text NOT NULL, urgency smallint NOT NULL, body text NOT NULL,
       status text NOT NULL DEFAULT 'pending', attempts integer NOT NULL DEFAULT 0, failures integer NOT NULL DEFAULT 0,
       created_at timestamptz NOT NULL DEFAULT clock_timestamp(), due_at timestamptz NOT NULL DEFAULT clock_timestamp(),
       last_attempt_at timestamptz, delivered_at timestamptz, last_error text
     );
     CREATE INDEX deliveries_in_order ON delivery (institution, number);
     CREATE INDEX deliveries_of_alert ON delivery (alert, subscription, number);
     CREATE INDEX undelivered ON delivery (subscription, status) WHERE status IN ('pending', 'failed');
     CREATE INDEX delivery_queue ON delivery (subscription, urgency DESC, due_at, number) WHERE status = 'pending';`,
  ),
];
