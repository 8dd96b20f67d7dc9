import { describeContract } from '../contract';
import { describeOnKafka } from './deployment';
import { describeInbound } from './inbound';
import { describeOperating } from './operating';
import { describeTopics } from './topics';

describeOnKafka('a process for each service, on Kafka with TLS and SASL', { secure: true }, (system) => {
  describeContract(system);

  test('no service logged a failure once it had started', () => {
    for (const replica of system().replicas) {
      const log = replica.log();
      expect(log.slice(log.lastIndexOf('Joined the consumer group'))).not.toMatch(/"level":"(warn|error)"/);
    }
  });

  describeTopics(system);
  describeInbound(system);
  describeOperating(system);
});
