import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, KINDS } from '@kapital/domain';
import type { SampleRecord } from '@kapital/sample-bank';
import Papa from 'papaparse';

/** Writes a CSV file for each kind, with a column for every field that any of its records has. */
export function writeBookFiles(folder: string, records: Iterable<SampleRecord>): string {
  mkdirSync(folder, { recursive: true });
  for (const [kind, ofKind] of groupBy(records, (record) => record.kind)) {
    const fields = Object.keys(KINDS[kind].fields).filter((name) =>
      ofKind.some((record) => record[name] !== undefined),
    );
    const data = ofKind.map((record) => fields.map((name) => record[name]));
    writeFileSync(join(folder, `${KINDS[kind].file}.csv`), `${Papa.unparse({ fields, data }, { newline: '\n' })}\n`);
  }
  return folder;
}
