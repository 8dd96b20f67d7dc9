import { Store } from '../store';

export type Language = 'en' | 'sl';

export const LANGUAGE = new Store<Language>('en');

/** Each text stands in both languages where it is used, so that neither can be forgotten. */
export function t(english: string, slovenian: string): string {
  return LANGUAGE.value === 'sl' ? slovenian : english;
}
