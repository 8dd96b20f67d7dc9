import { calculate } from '..';
import { bookOf } from '../../test/book-of';

function citationsOf(institution: Parameters<typeof bookOf>[0]) {
  const result = calculate(bookOf(institution, { capital_item: [{ type: 'ordinary_shares', amount: 1000 }] }));
  return [result.adequacy, result.qualifying_holdings, result.large_exposures]
    .flatMap((section) => section?.basis ?? [])
    .filter(({ step }) => step.includes('consolidated basis'))
    .map(({ act, article }) => `${act} ${article}`);
}

test.each([
  ['bank', '2001-06-30', ['capital-adequacy-1999 point 19']],
  ['bank', '2012-06-30', ['qualifying-holdings-2006 Art. 6(2)', 'large-exposures-2010 Art. 17(2)']],
  ['brokerage', '2012-06-30', ['qualifying-holdings-brokerages-2007 Art. 6(2)', 'large-exposures-2010 Art. 17(2)']],
])("only a group's book cites the consolidated basis: a %s on %s", (type, reporting_date, citations) => {
  expect(citationsOf({ type, reporting_date, consolidated: true })).toEqual(citations);
  expect(citationsOf({ type, reporting_date })).toEqual([]);
});
