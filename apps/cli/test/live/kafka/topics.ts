import asyncApiSpecs from '@asyncapi/specs';
import { ALERTS_TOPIC, INBOUND_TOPIC, RECORDS_TOPIC, REJECTED_TOPIC } from '@kapital/contracts';
import Ajv from 'ajv';
import { ConfigResourceTypes } from 'kafkajs';
import { Bank, loan, party } from '../bank';
import { eventually } from '../system';
import type { Deployment } from './deployment';
import { inbound } from './kafka-client';

interface AsyncApi {
  channels: Record<string, { messages: { message: { payload: object } } }>;
}

const ajv = (options = {}) => new Ajv({ strict: false, validateFormats: false, ...options });

export function describeTopics(system: () => Deployment) {
  const asyncApi = async () => (await (await fetch(`${system().url}/asyncapi.json`)).json()) as AsyncApi;

  describe('topics', () => {
    test('are created with the stated partitions, retention and cleanup', async () => {
      const names = [INBOUND_TOPIC, RECORDS_TOPIC];
      const [{ topics }, { resources }] = await system().kafka.admin(
        async (admin) =>
          [
            await admin.fetchTopicMetadata({ topics: names }),
            await admin.describeConfigs({
              includeSynonyms: false,
              resources: names.map((name) => ({ type: ConfigResourceTypes.TOPIC, name })),
            }),
          ] as const,
      );
      expect(topics.map(({ partitions }) => partitions.length)).toEqual([6, 6]);
      const configOf = (name: string) => {
        const { configEntries } = resources.find(({ resourceName }) => resourceName === name)!;
        return Object.fromEntries(configEntries.map(({ configName, configValue }) => [configName, configValue]));
      };
      expect(names.map(configOf)).toMatchObject([
        { 'retention.ms': '2592000000', 'cleanup.policy': 'delete', 'message.timestamp.type': 'LogAppendTime' },
        { 'retention.ms': '604800000', 'cleanup.policy': 'delete', 'max.message.bytes': '33554432' },
      ]);
    });

    test('the AsyncAPI document is valid, and names exactly the topics that exist', async () => {
      const document = await asyncApi();
      const isValid = ajv({ meta: false, validateSchema: false }).compile(asyncApiSpecs.schemas['3.0.0']);
      expect(isValid(document) || isValid.errors).toBe(true);
      expect(isValid({ ...document, channels: [] })).toBe(false);
      const topics = await system().kafka.admin((admin) => admin.listTopics());
      expect(Object.keys(document.channels).sort()).toEqual(topics.filter((name) => name.startsWith('kapital')).sort());
    });

    test('every message that the suite has caused fits its published schema', async () => {
      const bank = await Bank.open(system(), [party('A')]);
      const breach = inbound(bank, loan('L', 'A', '30000000'));
      await system().kafka.send([breach, inbound(bank, { kind: 'nonsense' })]);
      await eventually(async () => {
        const keys = (await system().kafka.read(ALERTS_TOPIC, REJECTED_TOPIC)).filter(({ key }) => key === bank.id);
        expect(keys.map(({ value }) => value).join()).toMatch(/(?=.*large_exposure_breach)(?=.*nonsense)/);
      });

      const { [INBOUND_TOPIC]: incoming, ...outgoing } = (await asyncApi()).channels;
      const fitsInbound = ajv().compile(incoming!.messages.message.payload);
      expect([JSON.parse(String(breach.value)), loan('L', 'A', '1')].map((each) => fitsInbound(each))).toEqual([
        true,
        false,
      ]);
      const messages = await system().kafka.read(...Object.keys(outgoing));
      for (const [topic, channel] of Object.entries(outgoing)) {
        const fits = ajv().compile(channel.messages.message.payload);
        const sent = messages.filter((message) => message.topic === topic);
        expect([topic, sent.length > 0, fits({})]).toEqual([topic, true, false]);
        const misfit = sent.find(({ value }) => !fits(JSON.parse(value)));
        expect(misfit && [fits.errors, misfit]).toBeUndefined();
      }
    });
  });
}
