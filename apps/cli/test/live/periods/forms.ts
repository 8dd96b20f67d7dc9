import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CellTrace, FormList } from '@kapital/contracts';
import type { Report } from '@kapital/reports';
import { unzipSync } from 'fflate';
import { scratchFolders } from '../../kapital';
import { Bank, loan, party } from '../bank';
import { kapitalAgainst, type LiveSystem } from '../system';
import { close, lender, refusal } from './actions';

export function describeForms(system: () => LiveSystem) {
  const folder = scratchFolders();
  const kapital = (...args: string[]) => kapitalAgainst(system(), ...args);

  describe('forms', () => {
    const CRR = { reporting_date: '2022-12-31' };
    const corporateRwa = (report: Report) =>
      report.forms[0]!.tables[0]!.rows.find(({ code }) => code === '0130')!.cells['0010'];

    test('those of a closed date stay as they were, and those of now follow the book', async () => {
      const bank = await lender(system(), CRR);
      await close(bank);
      await bank.send([loan('L3', 'ACME', '7')]);
      const { source, items } = await bank.get<FormList>('/periods/2022-12-31/forms');
      expect([source.id, items.map(({ id }) => id)]).toEqual([
        '2022-12-31.1',
        expect.arrayContaining(['c02.00', 'c07.00']),
      ]);
      const [closed, now] = await Promise.all(
        ['2022-12-31', 'now'].map((name) => bank.get<Report>(`/periods/${name}/report?format=json&forms=c02`)),
      );
      expect([closed!.forms.length, corporateRwa(closed!), corporateRwa(now!)]).toEqual([1, '1500.00', '1507.00']);

      const trace = await bank.get<CellTrace>('/periods/2022-12-31/forms/c02.00/trace?row=0130&column=0010&limit=1');
      expect(trace).toMatchObject({
        value: '1500.00',
        count: 2,
        total: '1500.00',
        entries: [{ id: 'L1', amount: '1000.00' }],
      });
      expect((await kapital('fetch-report', bank.id, 'now', 'c02', '--trace', '0130/0010')).stdout).toMatch(
        /L3 +ACME +7\.00/,
      );
      await expect(bank.get('/periods/2022-12-31/report?forms=izp')).rejects.toMatchObject(
        refusal(404, 'unknown-form'),
      );
      await expect(bank.get('/periods/now/forms/c02/trace?row=9&column=9')).rejects.toMatchObject(
        refusal(404, 'unknown-cell'),
      );
    });

    test('the command downloads what report writes from the exported book', async () => {
      const bank = await lender(system());
      await close(bank);
      const place = folder();
      const [book, workbook] = [join(place, 'book'), join(place, 'forms.xlsx')];
      await kapital('export', bank.id, '2012-06-30', '--out', book);
      for (const options of [['--lang', 'sl'], ['--exposures']]) {
        const asCsv = [...options, '--as', 'csv', '--out', '-'];
        const [fetched, written] = await Promise.all([
          kapital('fetch-report', bank.id, '2012-06-30', ...asCsv),
          kapital('report', book, ...asCsv),
        ]);
        expect([fetched.status, fetched.stdout]).toEqual([0, written.stdout]);
      }
      await kapital('fetch-report', bank.id, '2012-06-30', '--out', workbook);
      expect(Object.keys(unzipSync(readFileSync(workbook)))).toContain('xl/worksheets/sheet2.xml');
    });

    test('a file of many pieces arrives whole, under a name that no id can bend', async () => {
      const bank = new Bank(system(), 'Č"x"; a/b');
      await bank.send([
        bank.record(),
        party('A'),
        ...Array.from({ length: 5000 }, (_, at) => loan(`L${at}`, 'A', '1')),
      ]);
      const response = await bank.fetch('/periods/now/exposure-report?format=json');
      expect(response.headers.get('content-disposition')).toBe(
        'attachment; filename="C-x-a-b_2012-06-30_r5002_exposures.json"',
      );
      expect(Number(response.headers.get('content-length'))).toBeGreaterThan(1_000_000);
      expect(await response.json()).toHaveLength(5000);
    });
  });
}
