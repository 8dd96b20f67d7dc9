import ISO_COUNTRIES from 'i18n-iso-countries/codes.json';
import { fold } from './fold';

const BY_THREE_LETTERS = new Map(ISO_COUNTRIES.map(([two, three]) => [three, two]));

let codesByName: Map<string, string> | undefined;

function countryCodesByName(): Map<string, string> {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  // Withdrawn codes, such as DD, carry the name of their successor.
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
  const byName = new Map<string, string>();
  for (const language of ['en', 'sl']) {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    for (const code of codes) {
      const name = names.of(code);
      if (name) byName.set(fold(name), code);
    }
  }
  return byName;
}

/**
 * The two-letter code for a code of two or three letters, or for a name in English or Slovenian. Anything else is kept,
 * in capitals: credit risk treats it as a third country, with a notice.
 */
export function countryCodeOf(text: string): string {
  const capitals = text.toUpperCase();
  if (text.length < 3) return capitals;
  const code = text.length === 3 ? BY_THREE_LETTERS.get(capitals) : undefined;
  return code ?? (codesByName ??= countryCodesByName()).get(fold(text)) ?? capitals;
}
