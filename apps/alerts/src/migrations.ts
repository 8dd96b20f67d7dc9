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
       source text NOT NULL, open boolean NOT NULL, body text NOT NULL,
       UNIQUE (institution, number)
     );
     CREATE UNIQUE INDEX one_open_alert ON alert (institution, type, subject) WHERE open;
     CREATE INDEX open_alerts_in_order ON alert (institution, number) WHERE open;
     CREATE TABLE alert_event (institution key, sequence bigint, body text NOT NULL, PRIMARY KEY (institution, sequence));`,
  ),
];
