import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { calculate } from '@kapital/domain';
import { readBook } from '@kapital/intake';
import { kapital, MAIN, ROOT, scratchFolders } from './kapital';

const folderOf = scratchFolders();
const EXPOSURES =
  'id,counterparty_id,type,amount,maturity_date\nL1,FIRM,loan,3000000,\nL2,CHILD,loan,1000,\nD1,BANK,deposit,1000,2012-12-31\n';

/** In a country rated AA an unrated company weighs 100 %. An unrated bank weighs 50 %, or 20 % with at most three months left. */
const bookOf = (files = {}) =>
  folderOf({
    'institution.json': '{"id": "B", "type": "bank", "reporting_date": "2012-06-30"}',
    'counterparties.csv':
      'id,name,type\nFIRM,Firma,corporate\nCHILD,,corporate\nBANK,,institution\nSI,,central_government',
    'ratings.csv': 'id,counterparty_id,agency,grade\nR,SI,sp,AA',
    'links.csv': 'id,from_id,to_id,type\nK,FIRM,CHILD,control',
    'exposures.csv': EXPOSURES,
    'capital_items.csv': 'id,type,amount\n1,ordinary_shares,10000000',
    ...files,
  });
const book = bookOf();
const jsonOf = (...args: string[]) => JSON.parse(kapital(...args, '--json').stdout);

describe('calc', () => {
  test('a large folder, for which it starts again with a roomier heap, gives the same output and exit code', () => {
    const large = bookOf({ 'README.txt': ' '.repeat(17 * 2 ** 20) });
    const outcome = kapital('calc', '--fail-on-breach', large, '--json');
    // 3,001,000 is over 25 % of 10,000,000.
    expect(outcome.status).toBe(3);
    expect(outcome).toEqual(kapital('calc', '--fail-on-breach', book, '--json'));
  });

  test("--json prints the domain's result and nothing else", async () => {
    const result = calculate((await readBook(book)).book, { detail: true });
    expect(kapital('calc', book, '--json', '--detail')).toEqual({
      status: 0,
      stdout: `${JSON.stringify(result, null, 2)}\n`,
      stderr: '',
    });
  });

  test('prints tables for people', () => {
    const { stdout } = kapital('calc', book);
    expect(stdout).toMatch(/Corporate +100 % +3,001,000\.00 +3,001,000\.00/);
    expect(stdout).toMatch(
      /Large exposures[^]*CHILD.*3,001,000\.00.*2,500,000\.00.*breach[^]*CRITICAL large_exposure_breach/,
    );
    expect(kapital('calc', book, '--detail').stdout).not.toMatch(/undefined|\[object|NaN/);
  });

  test('--date and --rule-set replace those of the book', () => {
    expect(jsonOf('calc', book, '--date', '31.10.2012').credit_risk.rwa).toBe('3001200.00');
    expect(jsonOf('calc', book, '--date', '2022-01-01', '--rule-set', 'si-2007')).toMatchObject({
      reporting_date: '2022-01-01',
      rule_set: 'si-2007',
    });
  });

  test('exits with 3 on a breach only when asked to', () => {
    const within = bookOf({ 'exposures.csv': EXPOSURES.replace('3000000', '2499000') });
    const runs = [
      kapital('calc', book),
      kapital('calc', book, '--fail-on-breach'),
      kapital('calc', within, '--fail-on-breach'),
    ];
    expect(runs.map(({ status }) => status)).toEqual([0, 3, 0]);
  });

  test('bad rows stop it, unless they are skipped', () => {
    const bad = bookOf({ 'exposures.csv': `${EXPOSURES}X,FIRM,loan,12O0,\nY,FIRM,lone,1,` });
    expect(kapital('calc', bad)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/row 5, column amount.*\n.*row 6, column type.*\n.*--skip-invalid/),
    });
    const result = jsonOf('calc', bad, '--skip-invalid');
    expect(result).toMatchObject({ complete: false, credit_risk: { rwa: '3001500.00' } });
    expect(result.notices[0]).toMatchObject({ code: 'rows_skipped', gap: true });
    expect(kapital('calc', bookOf({ 'exposures.csv': 'id\n1' }), '--skip-invalid').status).toBe(1);
  });

  test("no control character of a user's reaches the terminal", () => {
    const odd = bookOf({ 'counterparties.csv': 'id,type,\x1b[2J\x9b\u202e\nFIRM,corporate,x', 'a\x07.csv': '' });
    const runs = [
      kapital('calc', odd),
      kapital('calc', odd, '--json'),
      kapital('check', odd),
      kapital('calc', '\x1b[2J'),
      kapital('\x1b[2J'),
    ];
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain('\\u001b');
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    }
  });

  test('a closed pipe ends it quietly', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `E${at},FIRM,loan,1,`).join('\n');
    const child = spawn(process.execPath, [
      MAIN,
      'calc',
      bookOf({ 'exposures.csv': EXPOSURES + rows }),
      '--json',
      '--detail',
    ]);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
  });

  test('loads none of the heavy libraries', () => {
    const probe = join(
      folderOf({ 'probe.cjs': 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")))' }),
      'probe.cjs',
    );
    const { stderr } = spawnSync(process.execPath, ['--require', probe, MAIN, 'calc', book], { encoding: 'utf8' });
    expect(stderr).toContain('commander');
    expect(stderr).not.toMatch(/node_modules\/(@nestjs|zod|exceljs|typeorm|pg|kafkajs|yaml)\//);
  });
});

test.each([
  [[]],
  [['calk']],
  [['calc']],
  [['calc', '.', '--date', '01/02/2012']],
  [['calc', '.', '--rule-set', 'x']],
  [['calc', '.', '--decimal', 'x']],
  [['compare', '.', '--to', 'crr@x']],
])('%j is wrong usage', (args) =>
  expect(kapital(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/usage/i) }),
);

test('a missing book is refused without a stack trace', () => {
  expect(kapital('calc', 'no-such-book')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^no-such-book: does not exist.*\n.*\n$/),
  });
});

test('--version and --help', () => {
  expect(kapital('--version').stdout.trim()).toBe(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
  for (const command of ['calc', 'check', 'compare', 'explain', 'init'])
    expect(kapital(command, '--help').stdout).toContain(`Examples:\n  kapital ${command}`);
});

describe('explain', () => {
  test('an exposure shows its steps and articles', () => {
    expect(kapital('explain', book, 'D1').stdout).toMatch(
      /1,000\.00 at weight 50 % gives RWA 500\.00[^]*credit-risk-2006 Art\. 18/,
    );
  });

  test('a counterparty shows its exposures and its group', () => {
    expect(jsonOf('explain', book, 'FIRM')).toMatchObject({
      exposures: [{ id: 'L1', rwa: '3000000.00' }],
      groups: [
        {
          id: 'CHILD',
          links: [{ id: 'K' }],
          verdict: { members: ['CHILD', 'FIRM'], gross: '3001000.00', status: 'breach' },
        },
      ],
    });
  });

  test('an unknown id is refused, with the nearest', () => {
    expect(kapital('explain', book, 'firm')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean "FIRM"?'),
    });
  });
});

describe('compare', () => {
  test('two dates, by class and by mover', () => {
    const { classes, movers, figures } = jsonOf('compare', book, '--to', '2012-10-31');
    const fall = { before: '500.00', after: '200.00', change: '-300.00' };
    expect(movers).toMatchObject([
      { id: 'D1', ...fall, weighted_before: 'institution 50 %', weighted_after: 'institution 20 %' },
    ]);
    expect(classes).toContainEqual(expect.objectContaining({ id: 'institution', rwa: fall }));
    expect(figures).toContainEqual({
      id: 'credit_risk.rwa',
      before: '3001500.00',
      after: '3001200.00',
      change: '-300.00',
    });
    expect(kapital('compare', book, '--to', '2012-10-31').stdout).toMatch(/D1 +BANK +500\.00 +200\.00 +-300\.00/);
  });

  test('with no side given, the rule set before', () => {
    expect(jsonOf('compare', book)).toMatchObject({ before: { rule_set: 'si-1999' }, after: { rule_set: 'si-2007' } });
  });
});

test('check warns, and fails on a warning only with --strict', () => {
  const odd = bookOf({ 'exposures.csv': `${EXPOSURES}X,NOBODY,loan,1,` });
  expect(kapital('check', odd)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('row 5, column counterparty_id: counterparties has no "NOBODY"'),
  });
  expect([kapital('check', odd, '--strict').status, kapital('check', book, '--strict').status]).toEqual([1, 0]);
  expect(jsonOf('check', bookOf({ 'figures.csv': 'id,amount\nx,y' }))).toMatchObject({
    valid: false,
    faults: [{ file: 'figures.csv', row: 2 }],
  });
});

test.each(['bank', 'bank.xlsx'])('init %s writes a book that computes, and never overwrites', (name) => {
  const path = join(folderOf(), name);
  expect(kapital('init', path, '--date', '2026-12-31').status).toBe(0);
  expect(jsonOf('calc', path)).toMatchObject({ complete: true, own_funds: { total: '10000000.00' } });
  expect(kapital('init', path)).toMatchObject({ status: 1, stderr: expect.stringContaining('already exists') });
});
