import { describeContract } from './contract';
import { serve, type Served } from './system';

let system: Served;

beforeAll(async () => void (system = await serve()));
afterAll(() => system.stop());

describeContract(() => system);

test('no service logged a failure', () => {
  expect(system.output()).not.toMatch(/"level":"(warn|error)"/);
});
