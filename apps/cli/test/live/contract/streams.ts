import type { WhatIf } from '@kapital/contracts';
import { calculate } from '@kapital/domain';
import { institutionRecord, sampleBook } from '@kapital/sample-bank';
import { Bank, type WireRecord } from '../bank';
import { asJson, expectToEqualCalc } from '../equals-calc';
import { bookFrom, randomStream, REPORTING_DATES } from '../random-stream';
import type { LiveSystem } from '../system';

const FIRST_SEED = Number(process.env['KAPITAL_TEST_SEED'] ?? 1);
const byVersion = (a: Record<string, unknown>, b: Record<string, unknown>) =>
  Number(a['version']) - Number(b['version']);

export function describeStreams(system: () => LiveSystem, count: number) {
  const seeds = Array.from(
    { length: Number(process.env['KAPITAL_TEST_STREAMS'] ?? count) },
    (_, at) => FIRST_SEED + at,
  );

  test('a realistic book equals calc as its date crosses from each rule set to the next', async () => {
    const bank = new Bank(system());
    const options = { id: bank.id, exposures: 1200, seed: 1, reportingDate: '2013-12-31' };
    const records: WireRecord[] = [...sampleBook(options)];
    await bank.send(records);
    for (const [reportingDate, ruleSet] of [
      ['2006-12-31', 'si-1999'],
      ['2007-01-01', 'si-2007'],
      ['2014-01-01', 'crr'],
      ['2021-06-28', 'crr'],
      ['2025-01-01', 'crr3'],
    ] as const) {
      records.push(institutionRecord({ ...options, reportingDate }));
      await bank.send(records.slice(-1));
      expect((await bank.summary()).rule_set).toBe(ruleSet);
      await expectToEqualCalc(bank, bookFrom(records, bank.id));
    }
  });

  describe.each(Object.entries(REPORTING_DATES))('a random stream under %s', (_name, dates) => {
    test.each(seeds)('equals calc along the way and at the end (seed %i)', async (seed) => {
      const bank = new Bank(system());
      const { requests, book } = randomStream(seed, bank.id, dates);
      for (const [at, request] of requests.entries()) {
        expect((await bank.send(request, '')).rejected).toEqual([]);
        // A later change can hide a missed recomputation, so look before the end too.
        const sofar = bookFrom(
          requests
            .slice(0, at + 1)
            .flat()
            .sort(byVersion),
          bank.id,
        );
        if (at % 4 === 3 && sofar.institution.length > 0) await expectToEqualCalc(bank, sofar);
      }
      await expectToEqualCalc(bank, book, true);
    });

    test.each(seeds.slice(0, 2))(
      'what-if gives what sending the records gives, and stores nothing (seed %i)',
      async (seed) => {
        const bank = new Bank(system());
        const records = randomStream(seed + 100, bank.id, dates)
          .requests.flat()
          .sort(byVersion);
        const supposed = records.splice(-18);
        await bank.send(records);
        while (supposed.length > 0) {
          const deal = supposed.splice(0, 6);
          const standing = await bank.result();
          const { before, after } = await bank.post<WhatIf>('/what-if', deal);
          expect(before).toEqual(standing);
          expect(await bank.result()).toEqual(standing);
          await bank.send(deal);
          expect(after).toEqual(await bank.result());
          records.push(...deal);
          expect(asJson(after)).toEqual(asJson(calculate(bookFrom(records, bank.id))));
        }
      },
    );
  });
}
