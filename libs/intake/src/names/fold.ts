/** A name without its case, accents, spacing and punctuation: `Datum začetka` and `DATUM_ZACETKA` fold alike. */
export function fold(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('%', 'pct')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Reads `{ loan: 'kredit, posojilo' }` into pairs of a folded synonym and the name that it stands for. */
export function foldedSynonyms(table: Readonly<Record<string, string>>): [string, string][] {
  return Object.entries(table).flatMap(([name, synonyms]) =>
    synonyms.split(',').map((synonym): [string, string] => [fold(synonym), name]),
  );
}
