import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { keep, valueOf } from './kept-value';

const ROOM = 8 * 2 ** 20;

async function rejected(message: Buffer) {
  const { value, value_encoding, ...rest } = valueOf(await keep(message), message.length);
  return { bytes: Buffer.from(value, value_encoding), form: rest };
}

test('a message that just fits is kept as it is', async () => {
  const { bytes, form } = await rejected(Buffer.alloc(ROOM, 'a'));
  expect([bytes.length, form]).toEqual([ROOM, { value_compression: null, truncated: false }]);
});

test('one byte more is kept whole, with gzip', async () => {
  const message = Buffer.alloc(ROOM + 1, 'a');
  const { bytes, form } = await rejected(message);
  expect([gunzipSync(bytes).equals(message), form]).toEqual([true, { value_compression: 'gzip', truncated: false }]);
});

test('one that gzip cannot shrink keeps its start', async () => {
  // A period beyond gzip's window, which ZSTD would see.
  const message = Buffer.alloc(ROOM + 1, createHash('shake256', { outputLength: 100_000 }).digest());
  const { bytes, form } = await rejected(message);
  expect([bytes.equals(message.subarray(0, ROOM)), form]).toEqual([true, { value_compression: null, truncated: true }]);
});
