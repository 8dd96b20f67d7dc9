/** SQL that writes a `timestamptz` expression as `Date.toISOString` would. */
export const isoTime = (expression: string): string =>
  `to_char((${expression}) AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
