import type { Summary } from '@kapital/contracts';
import type { ReactNode } from 'react';
import type { Connection } from '../api/live';
import { clock, count, day, moment } from '../locale/formats';
import { t } from '../locale/language';
import { institutionType, ruleSetName } from '../locale/terms';
import { Link } from '../navigation/address';
import { usePlace } from '../navigation/place';
import { Badge } from '../widgets/badge';

function Liveness({ connection: { lost, freshness } }: { connection: Connection }): ReactNode {
  if (lost) return <Badge tone="critical">{t('Offline', 'Brez povezave')}</Badge>;
  if (!freshness) return <Badge tone="plain">{t('Connecting', 'Povezovanje')}</Badge>;
  const { revision, settled_revision, changed_at } = freshness;
  const behind = count(revision - settled_revision);
  const today = changed_at && new Date(changed_at).toDateString() === new Date().toDateString();
  return (
    <>
      <span className="muted">
        {revision > settled_revision
          ? t(`Changes being computed: ${behind}`, `Spremembe v izračunu: ${behind}`)
          : changed_at && `${t('Last change', 'Zadnja sprememba')} ${today ? clock(changed_at) : moment(changed_at)}`}
      </span>
      <Badge tone="good" icon="pulse">
        {t('Live', 'V živo')}
      </Badge>
    </>
  );
}

/** What every figure below rests on: the date, the rules, and how fresh and complete the book is. */
export function Standing({ summary, connection }: { summary: Summary | undefined; connection: Connection }): ReactNode {
  const { page } = usePlace();
  return (
    <div className="standing">
      {summary && (
        <ul>
          <li>
            <strong>{day(summary.reporting_date)}</strong>
          </li>
          <li>{summary.rule_set ? ruleSetName(summary.rule_set) : t('No rule set', 'Ni pravil')}</li>
          <li>{institutionType(summary.institution_type)}</li>
          {summary.consolidated && <li>{t('Consolidated', 'Konsolidirano')}</li>}
          <li>{summary.currency}</li>
        </ul>
      )}
      <div className="row">
        <Liveness connection={connection} />
        {summary?.complete && <Badge tone="good">{t('Complete', 'Popolno')}</Badge>}
        {summary?.complete === false && (
          <Link to={page('data')}>
            <Badge tone="warning">{t('Incomplete: see the gaps', 'Nepopolno: glejte vrzeli')}</Badge>
          </Link>
        )}
      </div>
    </div>
  );
}
