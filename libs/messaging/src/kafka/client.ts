import { createRequire } from 'node:module';
import { CompressionCodecs, CompressionTypes, Kafka, type SASLOptions } from 'kafkajs';
import type { Logger } from '../logger';
import { fromLz4, fromSnappy, fromZstd } from './codecs';
import type { KafkaSettings } from './settings';

/** Brief, because every caller has a loop of its own that starts afresh and never gives up. */
export const BRIEF_RETRY = { retries: 2, initialRetryTime: 100, maxRetryTime: 1000 } as const;
const CONNECT_TIMEOUT_MS = 5000;

const DECOMPRESSORS = [
  [CompressionTypes.Snappy, fromSnappy],
  [CompressionTypes.LZ4, fromLz4],
  [CompressionTypes.ZSTD, fromZstd],
] as const;
for (const [type, decompress] of DECOMPRESSORS) CompressionCodecs[type] = () => ({ decompress });

interface RequestQueue {
  readonly pending: readonly unknown[];
  scheduleCheckPendingRequests(this: RequestQueue): void;
}

// kafkajs 2.2.4 looks at each connection's queue every millisecond, even an empty one, which keeps an idle process busy.
const queue = (createRequire(__filename)('kafkajs/src/network/requestQueue') as { prototype: RequestQueue }).prototype;
const scheduleCheck = queue.scheduleCheckPendingRequests;
queue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) scheduleCheck.call(this);
};

export function createKafka(settings: KafkaSettings, clientId: string, logger: Logger): Kafka {
  const sasl = {
    mechanism: settings.KAPITAL_KAFKA_SASL_MECHANISM,
    username: settings.KAPITAL_KAFKA_SASL_USERNAME,
    password: settings.KAPITAL_KAFKA_SASL_PASSWORD,
  };
  return new Kafka({
    clientId,
    brokers: settings.KAPITAL_KAFKA_BROKERS,
    ssl: settings.KAPITAL_KAFKA_TLS && {
      ca: settings.KAPITAL_KAFKA_CA_FILE,
      cert: settings.KAPITAL_KAFKA_CERT_FILE,
      key: settings.KAPITAL_KAFKA_KEY_FILE,
    },
    sasl: sasl.mechanism && (sasl as SASLOptions),
    connectionTimeout: CONNECT_TIMEOUT_MS,
    retry: BRIEF_RETRY,
    // It reports as errors much that it goes on to mend. What it cannot mend reaches our own log.
    logCreator:
      () =>
      ({ namespace, log: { message, error } }) =>
        logger.debug({ namespace, error }, message),
  });
}
