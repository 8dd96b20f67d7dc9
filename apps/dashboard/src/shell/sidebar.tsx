import type { InstitutionEntry, Summary } from '@kapital/contracts';
import { useEffect, useRef, type ReactNode } from 'react';
import { joinPath } from '../api/client';
import { signOut } from '../api/session';
import { t } from '../locale/language';
import { institutionType, roleName } from '../locale/terms';
import { Link, navigate } from '../navigation/address';
import { usePlace } from '../navigation/place';
import { Icon } from '../widgets/icon';
import { Brand } from './entrance';
import { Preferences } from './preferences';
import { sectionsOf } from './sections';

function Switcher({ institutions }: { institutions: readonly InstitutionEntry[] }): ReactNode {
  const { id } = usePlace();
  const types = [...new Set(institutions.map(({ type }) => type))].sort();
  return (
    <select
      aria-label={t('Institution', 'Institucija')}
      value={id}
      onChange={({ target }) => navigate(joinPath('i', target.value))}
    >
      {!institutions.some((each) => each.id === id) && <option value={id}>{id}</option>}
      {types.map((type) => (
        <optgroup key={type} label={institutionType(type)}>
          {institutions
            .filter((each) => each.type === type)
            .map((each) => (
              <option key={each.id} value={each.id}>
                {each.name ?? each.id}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}

interface Props {
  readonly institutions: readonly InstitutionEntry[];
  readonly summary: Summary | undefined;
  readonly current: string;
}

export function Sidebar({ institutions, summary, current }: Props): ReactNode {
  const { page, me } = usePlace();
  const nav = useRef<HTMLElement>(null);
  const sections = sectionsOf(summary);
  const pressing = summary?.alerts.filter(({ severity }) => severity !== 'info').length ?? 0;
  useEffect(() => {
    // On a phone the sections are one row that scrolls.
    const link = nav.current?.querySelector<HTMLElement>('[aria-current]');
    if (link) nav.current?.scrollTo({ left: link.offsetLeft - 48 });
  }, [current, sections.length]);
  return (
    <header className="sidebar">
      <Brand />
      <Switcher institutions={institutions} />
      <nav ref={nav} aria-label={t('Sections', 'Razdelki')}>
        {sections.map(({ name, icon, title }) => (
          <Link key={name} to={name ? page(name) : page()} aria-current={name === current ? 'page' : undefined}>
            <Icon name={icon} />
            {title()}
            {name === 'alerts' && pressing > 0 && (
              <span className="tally" title={t('Breaches and warnings', 'Kršitve in svarila')}>
                {pressing}
              </span>
            )}
          </Link>
        ))}
      </nav>
      <div className="who">
        <strong>{me.name}</strong>
        <span>{roleName(me.role)}</span>
      </div>
      <div className="row tools">
        <Preferences />
        <button
          className="quiet"
          aria-label={t('Sign out', 'Odjava')}
          title={t('Sign out', 'Odjava')}
          onClick={() => signOut()}
        >
          <Icon name="exit" />
        </button>
      </div>
    </header>
  );
}
