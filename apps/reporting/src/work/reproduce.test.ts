import { gzipSync } from 'node:zlib';
import { freeze } from './freeze';
import { reproduce } from './reproduce';

const inputsOf = (...amounts: string[]) => {
  const lines = [
    { kind: 'counterparty', id: 'ACME', type: 'corporate' },
    ...amounts.map((amount, at) => ({
      kind: 'exposure',
      id: `L${at + 1}`,
      counterparty_id: 'ACME',
      type: 'loan',
      amount,
    })),
    { kind: 'institution', id: 'B', type: 'bank', reporting_date: '2012-06-30' },
  ];
  return [gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(''))];
};

function closed(...amounts: string[]) {
  const { result, input_hash, parts } = freeze({ inputs: inputsOf(...amounts) });
  return { result, input_hash, inputs: inputsOf(...amounts), exposures: parts.exposures.map(({ bytes }) => bytes) };
}

test('a figure that comes out otherwise is named with both values', () => {
  const outcome = reproduce({ ...closed('100'), result: closed('90').result });
  expect(outcome).toMatchObject({ inputs_intact: true, reproduced: false });
  expect(outcome.differences).toContainEqual({
    path: 'credit_risk.classes[corporate].rwa',
    closed: '90.00',
    now: '100.00',
  });
});

test('exposures that differ are found although the totals agree', () => {
  const { differences } = reproduce({ ...closed('100', '50'), exposures: closed('50', '100').exposures });
  expect(differences.map(({ path }) => path)).toEqual(['exposures[L1]', 'exposures[L2]']);
});

test('inputs that were tampered with are found although no figure moves', () => {
  const outcome = reproduce({ ...closed('100'), inputs: inputsOf('100.001') });
  expect(outcome).toMatchObject({ inputs_intact: false, reproduced: false });
});

test('new wording is no difference', () => {
  const period = closed('100');
  const notices = [{ code: 'old', subject: '1', message: 'As an earlier version put it.' }];
  expect(reproduce({ ...period, result: { ...period.result, notices } })).toMatchObject({ reproduced: true });
});
