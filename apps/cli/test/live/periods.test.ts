import { describeClosing } from './periods/closing';
import { describeExport } from './periods/export';
import { describeForms } from './periods/forms';
import { describeTrends } from './periods/trends';
import { serve, type Served } from './system';

let system: Served;

beforeAll(async () => void (system = await serve({ env: { KAPITAL_HISTORY_INTERVAL_MS: '200' } })));
afterAll(() => system.stop());

describeClosing(() => system);
describeExport(() => system);
describeTrends(() => system);
describeForms(() => system);

test('no service logged a failure', () => {
  expect(system.output()).not.toMatch(/"level":"(warn|error)"/);
});
