import { fieldReaderOf } from './field-reader';

const readCountry = fieldReaderOf({ type: 'country', doc: 'Where it is established.' });

test.each([
  ['si', 'SI'],
  ['SVN', 'SI'],
  ['deu', 'DE'],
  ['Slovenia', 'SI'],
  ['SLOVENIJA', 'SI'],
  ['Hrvaska', 'HR'],
  ['Čad', 'TD'],
  ['NA', 'NA'],
])('the country %s is %s', (text, code) => {
  expect(readCountry(text)).toBe(code);
});

test.each(['zz', 'SLO', 'N/A', 'Atlantis'])('%s names no country, and is kept in capitals', (text) => {
  expect(readCountry(text)).toBe(text.toUpperCase());
});
