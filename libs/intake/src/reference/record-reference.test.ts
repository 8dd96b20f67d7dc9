import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KIND_NAMES, KINDS } from '@kapital/domain';
import { headingOf, kindNamed } from '../names/names';
import { recordReference } from './record-reference';

test('docs/records.md is current; `npm run docs` rewrites it', () => {
  expect(readFileSync(join(__dirname, '../../../../docs/records.md'), 'utf8')).toBe(recordReference());
});

test('it lists the supplied figures', () => {
  expect(recordReference()).toContain('| `market_risk_requirement` |');
});

test.each(KIND_NAMES)('no synonym hides a name of %s', (kind) => {
  const names = Object.keys(KINDS[kind].fields);
  expect([kindNamed(KINDS[kind].file), ...names.map((name) => headingOf(kind, name)?.field)]).toEqual([kind, ...names]);
});
