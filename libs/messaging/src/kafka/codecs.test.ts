import { fromLz4, fromSnappy } from './codecs';

// What Kafka's Java client sends is tested against a broker. These are the other framings, built from the formats' specifications.

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');

test('a bare Snappy block, as librdkafka sends', () => {
  // Length 8; the literal "ab"; a copy of 6 from 2 back.
  expect(fromSnappy(hex('08 04 6162 09 02')).toString()).toBe('abababab');
});

test('an LZ4 frame with its size, block checksums, a stored block and a block that refers back to it', () => {
  const header = '04224d18 58 40 0d00000000000000 00';
  const stored = '04000080 61626364 ffffffff';
  // No literals and a copy of 4 from 4 back; then five literals.
  const compressed = '09000000 00 0400 50 7677787970 ffffffff';
  expect(fromLz4(hex(`${header} ${stored} ${compressed} 00000000`)).toString()).toBe('abcdabcdvwxyp');
});

test('a frame that is cut short is an error, not a shorter batch', () => {
  expect(() => fromLz4(hex('04224d18 60 40 00 04000080 6162'))).toThrow();
});
