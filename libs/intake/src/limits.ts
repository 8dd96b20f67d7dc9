const MEGABYTE = 1_000_000;

/** What intake refuses to go beyond. */
export interface Limits {
  readonly fileBytesMax: number;
  readonly unpackedBytesMax: number;
  readonly rowsMax: number;
  readonly columnsMax: number;
  readonly cellLengthMax: number;
  /** Faults past this many are counted and not listed. */
  readonly faultsMax: number;
}

export const LIMITS: Limits = {
  // Just below the longest string that Node can hold.
  fileBytesMax: 500 * MEGABYTE,
  unpackedBytesMax: 250 * MEGABYTE,
  rowsMax: 10_000_000,
  columnsMax: 1000,
  cellLengthMax: 32_767,
  faultsMax: 100_000,
};

export function formatSize(bytes: number): string {
  return bytes < MEGABYTE ? `${bytes} bytes` : `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}
