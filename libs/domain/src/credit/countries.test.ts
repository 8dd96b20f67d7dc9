import { countriesOn, isIsoCountry } from './countries';

test.each([
  ['AT', '1994-12-31', '1995-01-01'],
  ['SI', '2004-04-30', '2004-05-01'],
  ['RO', '2006-12-31', '2007-01-01'],
  ['HR', '2013-06-30', '2013-07-01'],
  ['GB', '2021-01-01', '2020-12-31'],
])('%s is no member on %s and is one on %s', (country, outside, inside) => {
  expect([outside, inside].map((date) => countriesOn(date).isMemberState(country))).toEqual([false, true]);
});

test.each([
  ['DE', '1998-12-31', '1999-01-01'],
  ['GR', '2000-12-31', '2001-01-01'],
  ['SI', '2006-12-31', '2007-01-01'],
  ['MT', '2007-12-31', '2008-01-01'],
  ['SK', '2008-12-31', '2009-01-01'],
  ['EE', '2010-12-31', '2011-01-01'],
  ['LV', '2013-12-31', '2014-01-01'],
  ['LT', '2014-12-31', '2015-01-01'],
  ['HR', '2022-12-31', '2023-01-01'],
  ['BG', '2025-12-31', '2026-01-01'],
])("the euro is not %s's own on %s, and is on %s", (country, before, after) => {
  expect([before, after].map((date) => countriesOn(date).isDomesticCurrency('EUR', country))).toEqual([false, true]);
});

test('ISO 3166 has 249 codes, and XK, UK and EU are not among them', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  expect(letters.flatMap((first) => letters.map((second) => first + second)).filter(isIsoCountry)).toHaveLength(249);
  expect(['XK', 'UK', 'EU'].filter(isIsoCountry)).toEqual([]);
});
