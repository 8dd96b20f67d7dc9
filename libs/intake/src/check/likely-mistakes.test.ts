import { read } from '../../test/read';
import { starterFiles } from '../starter/starter-book';
import { likelyMistakes } from './likely-mistakes';

test('the starter book has none', async () => {
  expect(likelyMistakes((await read(Object.fromEntries(starterFiles({ date: '2026-12-31' })))).reading)).toEqual([]);
});

test('each is found at its row', async () => {
  const { reading, faults } = await read({
    'institution.json': { id: 'B', type: 'bank', reporting_date: '2012-06-30' },
    'figures.csv': 'id,amount\nmarket_risk_requirement,1\nmarket_risk_requirment,1',
    'counterparties.csv': 'id,type\n007,corporate\nIDLE,corporate',
    'exposures.csv': `id,counterparty_id,type,currency,amount,provision,start_date,maturity_date
A,7,loan,,100,100,,
B,007,loan,CHF,100,100.01,,
C,007,loan,,-1,,2014-01-01,2013-01-01`,
    'protections.csv':
      'id,exposure_id,counterparty_id,type,provider_id,value\nP,GONE,,cash,,1\nQ,,IDLE,cash,,1\nR,B,,guarantee,007,1',
  });
  const warnings = likelyMistakes(reading);
  expect(faults).toEqual([]);
  expect(warnings.map(({ code, file, row }) => `${file} ${row} ${code}`).sort()).toEqual([
    'exposures.csv 2 dangling_id',
    'exposures.csv 3 missing_rate',
    'exposures.csv 3 provision_above_amount',
    'exposures.csv 4 dates_reversed',
    'exposures.csv 4 negative_amount',
    'figures.csv 3 unknown_figure',
    'protections.csv 2 dangling_id',
    'protections.csv 3 idle_protection',
    'protections.csv 4 idle_protection',
  ]);
  expect(warnings[0]?.cause).toContain('did you mean "007"?');
});
