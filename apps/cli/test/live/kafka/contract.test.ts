import { describeContract } from '../contract';
import { describeClosing } from '../periods/closing';
import { describeExport } from '../periods/export';
import { describeForms } from '../periods/forms';
import { describeTrends } from '../periods/trends';
import { describeOnKafka } from './deployment';
import { describeInbound } from './inbound';
import { describeOperating } from './operating';
import { describeTopics } from './topics';

describeOnKafka(
  'a process for each service, on Kafka with TLS and SASL',
  { secure: true, env: { KAPITAL_HISTORY_INTERVAL_MS: '200' } },
  (system) => {
    let startedAt: number[];
    beforeAll(() => void (startedAt = system().replicas.map((replica) => replica.log().length)));

    describeContract(system, { streams: 1 });
    describeClosing(system);
    describeExport(system);
    describeTrends(system);
    describeForms(system);

    test('no service logged a failure once it had started', () => {
      const logs = system().replicas.map((replica, at) => replica.log().slice(startedAt[at]));
      expect(logs.join('').match(/.*"level":"(warn|error)".*/g)).toBeNull();
    });

    describeTopics(system);
    describeInbound(system);
    describeOperating(system);
  },
);
