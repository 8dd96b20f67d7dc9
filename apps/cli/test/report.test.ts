import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kapital, MAIN, scratchFolders } from './kapital';

const scratch = scratchFolders();
const bookWith = (institution = {}, moreExposures = '') =>
  scratch({
    'institution.json': JSON.stringify({ id: '../LIPA', type: 'bank', reporting_date: '2012-12-31', ...institution }),
    'capital_items.csv': 'id,type,amount\nK1,ordinary_shares,1000\n',
    'counterparties.csv': 'id,type\nA/1,corporate\n',
    'exposures.csv': `id,counterparty_id,type,amount\nL1,A/1,loan,150\nL2,A/1,loan,50\n${moreExposures}`,
    'income.csv': 'id,year,item,amount\n1,2009,net_income,9\n2,2010,net_income,9\n3,2011,net_income,9\n',
  });
const book = bookWith();

describe('kapital report', () => {
  test('writes a workbook into the current folder, whatever the id holds', () => {
    const cwd = scratch();
    const { status, stdout } = spawnSync(process.execPath, [MAIN, 'report', book], { cwd, encoding: 'utf8' });
    expect([status, readdirSync(cwd)]).toEqual([0, ['__LIPA-2012-12-31.xlsx']]);
    expect(stdout).toMatch(/NAL, IZP\. \d+ checks passed/);
  });

  test('marks the forms incomplete when rows were skipped', () => {
    const { stdout, stderr } = kapital(
      'report',
      bookWith({}, 'L3,A/1,loan,much\n'),
      'IZP',
      '--json',
      '--lang',
      'sl',
      '--skip-invalid',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      complete: false,
      gaps: [{ code: 'rows_skipped' }],
      forms: [{ title: 'Poročilo o izpostavljenosti' }],
    });
    expect(stderr).toContain('marked incomplete');
  });

  test('traces a cell whose row has a slash in its id', () => {
    const { entries } = JSON.parse(kapital('report', book, 'izp', '--trace', 'A/1/net', '--json').stdout);
    expect(entries).toMatchObject([
      { id: 'L1', amount: '150.00' },
      { id: 'L2', amount: '50.00' },
    ]);
  });

  test('leaves an older file as it was when it fails', () => {
    const folder = scratch();
    writeFileSync(join(folder, 'old.csv'), 'old');
    const { status } = kapital('report', book, '--exposures', '--date', '1990-01-01', '-o', join(folder, 'old.csv'));
    expect([status, readdirSync(folder), readFileSync(join(folder, 'old.csv'), 'utf8')]).toEqual([
      2,
      ['old.csv'],
      'old',
    ]);
  });

  test.each([
    [['c07'], 2, 'does not fit this institution, date and rule set. Choose from own-funds'],
    [['-o', 'forms.pdf'], 2, '.pdf is no format'],
    [['-o', 'forms.csv', '--as', 'xlsx'], 2, 'both xlsx and csv'],
    [['--trace', 'total/rwa'], 2, 'name one form'],
    [['-o', join(book, 'none', 'forms.csv')], 1, 'could not be written (ENOENT)'],
    [['--date', '1990-01-01'], 1, 'No rule set covers'],
  ])('refuses %j', (args, status, message) => {
    expect(kapital('report', book, ...args)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('kapital deadlines', () => {
  test('counts ten working days from 31 January, past Prešeren Day, and names what it does not know', () => {
    const calendar = JSON.parse(
      kapital('deadlines', book, '--until', '2013-03-31', '--scope', 'solo', '--json').stdout,
    );
    expect(calendar).toMatchObject({
      deadlines: [
        { form: 'IZP', due: '2013-02-15' },
        { form: 'NAL', due: '2013-02-15' },
      ],
      notices: [{ code: 'deadline_unknown' }],
    });
  });

  test('shows the working day before a due date that is a holiday', () => {
    expect(kapital('deadlines', book).stdout).toMatch(/2013-08-15 +2013-08-14 +IZP +consolidated/);
  });

  test('refuses a range that ends before it starts', () => {
    expect(kapital('deadlines', book, '--until', '2012-01-01').status).toBe(2);
  });
});
