import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { fromWireFields, type WireFields } from '@kapital/contracts';
import { addRecord, emptyBook, type Book, type KindName, type Result } from '@kapital/domain';
import { unpackedValues, type Packed } from './chunks';

/** One line of a book: a record as it goes on the wire. Lines are in order of kind and id. */
export type InputLine = WireFields & { readonly kind: KindName };

/** A book's lines and, for a closed period, the result that it was closed with. */
export interface HeldBook {
  readonly inputs: readonly Packed[];
  readonly result?: Result;
}

export const inputLineOf = (kind: KindName, fields: WireFields): InputLine => ({ kind, ...fields });

export function bookOf(inputs: readonly Packed[]): Book {
  const book = emptyBook();
  for (const { kind, ...fields } of unpackedValues<InputLine>(inputs))
    addRecord(book, kind, fromWireFields(kind, fields as WireFields));
  return book;
}

/** Of the text, so it does not depend on where the chunks end, or on the order in which the records arrived. */
export function hashOf(inputs: readonly Packed[]): string {
  const hash = createHash('sha256');
  for (const bytes of inputs) hash.update(gunzipSync(bytes));
  return hash.digest('hex');
}
