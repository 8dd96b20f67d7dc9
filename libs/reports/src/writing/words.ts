import { formatCitation } from '@kapital/domain';
import { label } from '../draft';
import type { Column, Form, Language, Report, Row } from '../shapes';

export const WORDS = {
  cover: label('Report', 'Poročilo'),
  checks: label('Checks', 'Kontrole'),
  institution: label('Institution', 'Institucija'),
  date: label('Reporting date', 'Stanje na dan'),
  scope: label('Basis', 'Podlaga'),
  solo: label('individual', 'posamično'),
  consolidated: label('consolidated', 'konsolidirano'),
  currency: label('Currency', 'Valuta'),
  ruleSet: label('Rule set', 'Sklop pravil'),
  sources: label('Legal basis', 'Pravna podlaga'),
  data: label('Data', 'Podatki'),
  complete: label('complete', 'popolni'),
  incomplete: label(
    'Incomplete: data is missing, so figures may be understated. The first sheet lists the gaps.',
    'Nepopolno: podatki manjkajo, zato so zneski lahko podcenjeni. Vrzeli so naštete na prvem listu.',
  ),
  gap: label('Gap', 'Vrzel'),
  form: label('Form', 'Obrazec'),
  table: label('Table', 'Tabela'),
  row: label('Row', 'Vrstica'),
  item: label('Item', 'Postavka'),
  column: label('Column', 'Stolpec'),
  heading: label('Heading', 'Naziv stolpca'),
  value: label('Value', 'Vrednost'),
  unit: label('Unit', 'Enota'),
  none: label('None', 'Ni postavk'),
  rule: label('Rule', 'Pravilo'),
  compared: label('Comparisons passed', 'Uspešne primerjave'),
  exposures: label('Exposures', 'Izpostavljenosti'),
} as const;

/** The forms that no supervisor has given a code. */
const OWN_CODES: Readonly<Record<string, string>> = {
  'own-funds': 'Kapital',
  adequacy: 'Ustreznost',
  'credit-risk': 'Kreditno tveganje',
  'resolution-fee': 'Nadomestilo',
};

export function codeIn({ id, code }: Form, language: Language): string {
  return (language === 'sl' && OWN_CODES[id]) || code;
}

export function titleIn(form: Form, language: Language): string {
  return form.id in OWN_CODES ? form.title[language] : `${form.code}: ${form.title[language]}`;
}

export function sourcesOf({ sources }: Form): string {
  return sources.map((source) => formatCitation(source).trim()).join('; ');
}

export function institutionOf({ institution, institution_name }: Report): string {
  return institution_name === null ? institution : `${institution_name} (${institution})`;
}

export function dateIn(date: string, language: Language): string {
  return language === 'sl' ? date.split('-').map(Number).reverse().join('. ') : date;
}

export function valueIn({ cells }: Row, { code, terms }: Column, language: Language): string | undefined {
  const value = cells[code];
  return (value !== undefined && terms?.[value]?.[language]) || value;
}

export function typeOf(row: Row, { type }: Column): Column['type'] {
  return type === 'text' ? type : (row.type ?? type);
}
