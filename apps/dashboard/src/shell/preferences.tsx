import type { ReactNode } from 'react';
import { LANGUAGE, t } from '../locale/language';
import { Store, useStore } from '../store';
import { Icon } from '../widgets/icon';

type Theme = 'light' | 'dark';

const SYSTEM_DARK = matchMedia('(prefers-color-scheme: dark)');
const THEME = new Store<Theme>('light');

function applyPreferences(): void {
  const theme = localStorage.getItem('kapital.theme') ?? (SYSTEM_DARK.matches ? 'dark' : 'light');
  const language = (localStorage.getItem('kapital.language') ?? navigator.language).startsWith('sl') ? 'sl' : 'en';
  document.documentElement.dataset['theme'] = theme;
  document.documentElement.lang = language;
  THEME.set(theme === 'dark' ? 'dark' : 'light');
  LANGUAGE.set(language);
}

function choose(name: 'theme' | 'language', value: string): void {
  localStorage.setItem(`kapital.${name}`, value);
  applyPreferences();
}

applyPreferences();
SYSTEM_DARK.addEventListener('change', applyPreferences);

/** Texts and chart colours are read while rendering, so the root draws everything again when either changes. */
export function usePreferences(): void {
  useStore(THEME);
  useStore(LANGUAGE);
}

export function Preferences(): ReactNode {
  const dark = THEME.value === 'dark';
  const themeLabel = dark ? t('Light theme', 'Svetla tema') : t('Dark theme', 'Temna tema');
  return (
    <>
      <button className="quiet" lang={t('sl', 'en')} onClick={() => choose('language', t('sl', 'en'))}>
        {t('Slovenščina', 'English')}
      </button>
      <button
        className="quiet"
        aria-label={themeLabel}
        title={themeLabel}
        onClick={() => choose('theme', dark ? 'light' : 'dark')}
      >
        <Icon name={dark ? 'sun' : 'moon'} />
      </button>
    </>
  );
}
