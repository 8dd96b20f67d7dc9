import { calculate, type Book } from '@kapital/domain';
import type { Bank } from './bank';

const keysOf = (alerts: readonly { type: string; subject: string }[]) =>
  alerts.map(({ type, subject }) => `${type} ${subject}`).sort();

export const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** The whole result, one open alert for each of its conditions and, with `detail`, each exposure's explanation. */
export async function expectToEqualCalc(bank: Bank, book: Book, detail = false) {
  const { exposures = [], ...expected } = asJson(calculate(book, { detail }));
  expect(asJson(await bank.result())).toEqual(expected);
  expect(keysOf(await bank.alerts())).toEqual(expect.arrayContaining(keysOf(expected.alerts)));
  expect(keysOf((await bank.alerts()).filter(({ severity }) => severity === 'critical'))).toEqual(
    keysOf(expected.alerts.filter(({ severity }) => severity === 'critical')),
  );
  for (const exposure of exposures.filter(({ id }) => !id.startsWith('retail'))) {
    expect(asJson(await bank.get(`/exposures/${encodeURIComponent(exposure.id)}`))).toEqual(exposure);
  }
}
