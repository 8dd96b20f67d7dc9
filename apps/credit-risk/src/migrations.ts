import { INSTITUTION_APART, sqlMigration, type Migration } from '@kapital/persistence';

export const TABLES = [
  'record',
  'document',
  'link',
  'member',
  'sovereign',
  'regroup',
  'dirty',
  'obligor',
  'dependency',
  'standing',
  'slice',
  'notice',
] as const;

export const MIGRATIONS: readonly Migration[] = [
  sqlMigration(
    'CreditRisk1797700001000',
    `CREATE DOMAIN key AS text COLLATE "C";
     ALTER TABLE record ADD parent key, ADD owner key, SET (fillfactor = 90);
     CREATE INDEX record_by_owner ON record (${INSTITUTION_APART}, owner, kind) WHERE owner IS NOT NULL;
     CREATE TABLE link (
       institution key, id key, from_id key NOT NULL, to_id key NOT NULL, body text NOT NULL,
       PRIMARY KEY (institution, id)
     );
     CREATE INDEX link_by_from ON link (from_id, ${INSTITUTION_APART});
     CREATE INDEX link_by_to ON link (to_id, ${INSTITUTION_APART});
     CREATE TABLE member (institution key, party key, group_id key NOT NULL, PRIMARY KEY (institution, party));
     CREATE INDEX member_by_group ON member (${INSTITUTION_APART}, group_id);
     CREATE TABLE sovereign (institution key, id key, country key NOT NULL, PRIMARY KEY (institution, id));
     CREATE TABLE regroup (
       institution key, party key, revision bigint NOT NULL, cause text,
       PRIMARY KEY (institution, party)
     );
     CREATE TABLE dirty (
       institution key, obligor key, wide boolean, revision bigint NOT NULL, first_hand bigint, cause text,
       PRIMARY KEY (institution, obligor, wide)
     );
     CREATE INDEX dirty_in_order ON dirty (${INSTITUTION_APART}, wide, revision);
     CREATE TABLE obligor (institution key, id key, body text NOT NULL, PRIMARY KEY (institution, id))
       WITH (fillfactor = 85);
     CREATE TABLE dependency (institution key, subject key, obligor key, PRIMARY KEY (institution, subject, obligor));
     CREATE TABLE standing (
       institution key, group_id key, granular numeric NOT NULL, body text NOT NULL,
       PRIMARY KEY (institution, group_id)
     );
     CREATE INDEX standing_by_amount ON standing (${INSTITUTION_APART}, granular) WHERE granular > 0;
     CREATE TABLE slice (
       institution key, class key, weight_pct numeric, exposure_value numeric, obligor key, rwa numeric NOT NULL,
       PRIMARY KEY (institution, class, weight_pct, exposure_value, obligor)
     );
     CREATE TABLE notice (institution key, obligor key, code key, subject key, message key, gap boolean NOT NULL);
     CREATE INDEX notice_by_obligor ON notice (institution, obligor);
     CREATE INDEX notice_by_code ON notice (${INSTITUTION_APART}, code, subject);`,
  ),
];
