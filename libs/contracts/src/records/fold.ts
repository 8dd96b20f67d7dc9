/** A name without its case, accents, spacing and punctuation: `Datum začetka` and `DATUM_ZACETKA` fold alike. */
export function fold(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('%', 'pct')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
