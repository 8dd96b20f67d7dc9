import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Refusal } from '../api/client';
import { t } from '../locale/language';
import { TONE_ICONS, type Tone } from './badge';
import { Icon } from './icon';

export function Note({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`note ${tone}`} role={tone === 'critical' ? 'alert' : 'status'}>
      <Icon name={TONE_ICONS[tone] ?? 'info'} />
      <div>{children}</div>
    </div>
  );
}

/** What `fetch` throws. */
const isUnreachable = (error: Error): boolean => error instanceof TypeError;

export function Failure({ error, retry }: { error: Error; retry?: () => void }): ReactNode {
  return (
    <Note tone="critical">
      {isUnreachable(error) ? t('The server could not be reached.', 'Strežnik ni dosegljiv.') : error.message}{' '}
      {retry && (
        <button className="small" onClick={retry}>
          {t('Try again', 'Poskusi znova')}
        </button>
      )}
    </Note>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function NotFound(): ReactNode {
  return (
    <>
      <h1>{t('No such page', 'Te strani ni')}</h1>
      <Empty>{t('Check the address, or choose a section.', 'Preverite naslov ali izberite razdelek.')}</Empty>
    </>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status" aria-busy aria-label={t('Loading', 'Nalaganje')}>
      <i />
      <i />
      <i />
    </div>
  );
}

/** The last answer stays on screen through an outage, which the frame announces; a refusal is shown above it. */
export function Loaded<Answer>({
  query,
  children,
}: {
  query: UseQueryResult<Answer>;
  children: (answer: Answer) => ReactNode;
}): ReactNode {
  const { data } = query;
  // A query with no answer forgets its error while it tries again, which would make the page blink.
  const [lastError, setLastError] = useState(query.error);
  if (query.error && query.error !== lastError) setLastError(query.error);
  const error = query.error ?? (query.isPending && query.errorUpdateCount > 0 ? lastError : null);
  const failure = error && <Failure error={error} retry={() => void query.refetch()} />;
  if (data === undefined || (error instanceof Refusal && error.problem.status === 404)) return failure ?? <Loading />;
  return (
    <>
      {error instanceof Refusal && failure}
      {children(data)}
    </>
  );
}
