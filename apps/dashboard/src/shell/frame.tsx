import type { InstitutionEntry, Summary } from '@kapital/contracts';
import { Component, useEffect, useRef, type ReactNode } from 'react';
import { useConnection } from '../api/live';
import { useAnswer } from '../api/queries';
import { moment } from '../locale/formats';
import { t } from '../locale/language';
import { useAddress } from '../navigation/address';
import { usePlace } from '../navigation/place';
import { DataPage } from '../pages/data/data';
import { Loaded, Note, NotFound } from '../widgets/states';
import { SECTIONS } from './sections';
import { Sidebar } from './sidebar';
import { Standing } from './standing';

/** Keeps a fault in one page from blanking the whole window. */
class Bulkhead extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <Note tone="critical">
        {t('This page could not be drawn.', 'Te strani ni bilo mogoče izrisati.')} {error.message}
      </Note>
    );
  }
}

export function Frame({ institutions }: { institutions: readonly InstitutionEntry[] }): ReactNode {
  const { api } = usePlace();
  const { path, segments } = useAddress();
  const [, , name = '', ...rest] = segments;
  const query = useAnswer<Summary>(api('summary'));
  const connection = useConnection(api());
  const section = SECTIONS.find((each) => each.name === name);
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <div className="frame">
      <a className="skip" href="#content">
        {t('Skip to the content', 'Preskoči na vsebino')}
      </a>
      <Sidebar institutions={institutions} summary={query.data} current={name} />
      <main>
        <Standing summary={query.data} connection={connection} />
        <section id="content" ref={main} tabIndex={-1} className="content">
          {connection.lost && (
            <Note tone="critical">
              <strong>{t('The connection is lost.', 'Povezava je prekinjena.')}</strong>{' '}
              {t('Trying again. The figures are those of', 'Poskušamo znova. Prikazano je stanje na')}{' '}
              {moment(connection.heardAt ?? query.dataUpdatedAt)}.
            </Note>
          )}
          <Bulkhead key={path}>
            {name === 'data' && (query.data || query.errorUpdateCount > 0) ? (
              <DataPage summary={query.data} />
            ) : (
              <Loaded query={query}>
                {(summary) => (section ? <section.Page summary={summary} rest={rest} /> : <NotFound />)}
              </Loaded>
            )}
          </Bulkhead>
        </section>
      </main>
    </div>
  );
}
