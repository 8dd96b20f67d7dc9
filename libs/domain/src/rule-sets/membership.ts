import type { IsoDate } from '../values/calendar';

/** The countries that joined on each date. */
export type Accessions = readonly (readonly [IsoDate, string])[];

export const EU_ACCESSIONS: Accessions = [
  ['1995-01-01', 'AT BE DE DK ES FI FR GB GR IE IT LU NL PT SE'],
  ['2004-05-01', 'CY CZ EE HU LT LV MT PL SI SK'],
  ['2007-01-01', 'BG RO'],
  ['2013-07-01', 'HR'],
];

/** Union law applied to the United Kingdom until the end of the transition period. */
export const EU_DEPARTURES: Accessions = [['2021-01-01', 'GB']];

export const EFTA_IN_EEA: readonly string[] = ['IS', 'LI', 'NO'];

export const EURO_ACCESSIONS: Accessions = [
  ['1999-01-01', 'AT BE DE ES FI FR IE IT LU NL PT'],
  ['2001-01-01', 'GR'],
  ['2007-01-01', 'SI'],
  ['2008-01-01', 'CY MT'],
  ['2009-01-01', 'SK'],
  ['2011-01-01', 'EE'],
  ['2014-01-01', 'LV'],
  ['2015-01-01', 'LT'],
  ['2023-01-01', 'HR'],
  ['2026-01-01', 'BG'],
];

/** Countries outside the Union whose legal tender is not named after them. */
export const SHARED_CURRENCIES: Readonly<Record<string, string>> = {
  EUR: 'AD MC ME SM VA XK',
  USD: 'EC FM MH PA PR PW SV TL',
  CHF: 'LI',
  AUD: 'KI NR TV',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG AI DM GD KN LC MS VC',
};

/** ISO 3166-1, as each first letter with the second letters that it takes. */
export const ISO_COUNTRIES =
  'A:DEFGILMOQRSTUWXZ B:ABDEFGHIJLMNOQRSTVWYZ C:ACDFGHIKLMNORUVWXYZ D:EJKMOZ E:CEGHRST F:IJKMOR ' +
  'G:ABDEFGHILMNPQRSTUWY H:KMNRTU I:DELMNOQRST J:EMOP K:EGHIMNPRWYZ L:ABCIKRSTUVY M:ACDEFGHKLMNOPQRSTUVWXYZ ' +
  'N:ACEFGILOPRUZ O:M P:AEFGHKLMNRSTWY Q:A R:EOSUW S:ABCDEGHIJKLMNORSTVXYZ T:CDFGHJKLMNORTVWZ U:AGMSYZ ' +
  'V:ACEGINU W:FS Y:ET Z:AMW';
