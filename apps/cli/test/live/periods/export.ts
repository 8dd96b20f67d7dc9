import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PeriodWithResult } from '@kapital/contracts';
import { calculate } from '@kapital/domain';
import Papa from 'papaparse';
import { scratchFolders } from '../../kapital';
import { Bank, loan, party } from '../bank';
import { asJson } from '../equals-calc';
import { randomStream, REPORTING_DATES } from '../random-stream';
import { kapitalAgainst, type LiveSystem } from '../system';
import { close, lender } from './actions';

export function describeExport(system: () => LiveSystem) {
  const folder = scratchFolders();
  const kapital = (...args: string[]) => kapitalAgainst(system(), ...args);

  describe('export', () => {
    async function calcOn(path: string) {
      const run = await kapital('calc', path, '--json');
      expect(run.stderr).toBe('');
      return JSON.parse(run.stdout);
    }

    test('awkward ids, names and amounts read back exactly, and no cell is a formula of theirs', async () => {
      const ids = [
        '007',
        '=1+1',
        '="x"',
        '+386',
        '-5',
        '@A1',
        'NULL',
        '1.23E+11',
        '2012-01-02',
        'Total',
        'a,"b";c',
        '__proto__',
        '1"&A1&"',
      ];
      const names = ['=HYPERLINK("http://127.0.0.1")', 'two\r\nlines\tand\u2028more', '"Čebela" d.o.o.', '-', 'NULL'];
      const bank = await Bank.open(system(), [
        ...ids.flatMap((id, at) => [
          party(id, { name: names[at % names.length] }),
          loan(id, id, at % 2 ? '1.234' : '250.125'),
        ]),
        loan('negative', '007', '-1.234'),
      ]);
      await close(bank);
      const out = join(folder(), 'book');
      expect(await kapital('export', bank.id, '2012-06-30', '--out', out)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('read back exactly'),
      });
      expect(await calcOn(out)).toEqual((await bank.get<PeriodWithResult>('/periods/2012-06-30')).result);
      const lines = join(folder(), 'book.jsonl');
      await kapital('export', (await lender(system())).id, '--out', lines);
      expect(await calcOn(lines)).toMatchObject({ credit_risk: { rwa: '1500.00' } });
      const cells = readdirSync(out)
        .filter((file) => file.endsWith('.csv'))
        .flatMap((file) => Papa.parse<string[]>(readFileSync(join(out, file), 'utf8'), { delimiter: ',' }).data.flat());
      expect(cells).toEqual(expect.arrayContaining(['="007"', ' =1+1', ` ${names[0]}`]));
      expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && !/^="[^"]*"$/.test(cell))).toEqual(['-1.234']);
      expect(await kapital('export', bank.id, '--out', out)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('already exists'),
      });
    });

    test.each([1, 2])('random book %i, of every kind and field, gives calc the closed figures', async (seed) => {
      const bank = new Bank(system());
      const { requests, book } = randomStream(seed, bank.id, REPORTING_DATES['si-2007']);
      // Members' books lie wherever `book` says, which no export can answer for.
      const sent = requests
        .flat()
        .map((record) => (record['kind'] === 'member' ? { ...record, book: undefined } : record));
      await bank.send(sent);
      const { id } = await close(bank);
      const { result } = await bank.get<PeriodWithResult>(`/periods/${id}`);
      expect(result).toEqual(asJson(calculate(book)));
      const out = join(folder(), 'book');
      expect(await kapital('export', bank.id, id, '--out', out)).toMatchObject({ status: 0, stderr: '' });
      expect(await calcOn(out)).toEqual(result);
    });

    test('a country sent by its name or its three letters is the one that a file gives', async () => {
      const countries = { A: 'Slovenia', B: 'SVN', C: 'Atlantis' };
      const bank = await Bank.open(
        system(),
        Object.entries(countries).flatMap(([id, country]) => [party(id, { country }), loan(`L${id}`, id, '100')]),
      );
      const result = await bank.result();
      expect(result.notices.filter(({ message }) => message.includes('ISO 3166'))).toMatchObject([{ subject: 'C' }]);
      const out = join(folder(), 'book');
      expect(await kapital('export', bank.id, '--out', out)).toMatchObject({ status: 0, stderr: '' });
      expect(await calcOn(out)).toEqual(asJson(result));
    });

    test('says so when a file cannot carry a record as it was sent', async () => {
      const bank = await Bank.open(system(), [party('A', { country: 'N/A' })]);
      const run = await kapital('export', bank.id, '--out', join(folder(), 'book'));
      expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('counterparty A is read otherwise') });
    });

    test("history lists a record's changes, newest first", async () => {
      const bank = await lender(system());
      await bank.send([loan('L1', 'ACME', '900'), { kind: 'exposure', id: 'L1', deleted: true }]);
      expect((await kapital('history', bank.id, 'exposure', 'L1')).stdout).toMatch(
        /deleted\n.*amount 1000 → 900\n.*added: /,
      );
      expect(await kapital('history', bank.id, 'exposure', 'L7')).toMatchObject({ status: 1 });
    });
  });
}
