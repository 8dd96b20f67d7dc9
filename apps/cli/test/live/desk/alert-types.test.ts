import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALERT_TYPES } from '@kapital/contracts';
import { calculate } from '@kapital/domain';
import { readBook } from '@kapital/intake';
import { readCases, writeBook } from '../../case-file';
import { scratchFolders } from '../../kapital';

const folderOf = scratchFolders();

test('a desk can subscribe to every type of alert that the cases raise', async () => {
  const raised = new Set<string>();
  for (const each of readCases().filter(({ refusals }) => refusals.length === 0)) {
    const folder = folderOf();
    writeBook(each, folder);
    for (const { type } of calculate((await readBook(folder)).book).alerts) raised.add(type);
  }
  expect(raised).toContain('large_exposure_breach');
  expect(ALERT_TYPES).toEqual(expect.arrayContaining([...raised]));
});

test('the manual explains every type', () => {
  const manual = readFileSync(join(__dirname, '../../../../../docs/alerts.md'), 'utf8');
  expect(ALERT_TYPES.filter((type) => !manual.includes(`\n| \`${type}\` |`))).toEqual([]);
});
