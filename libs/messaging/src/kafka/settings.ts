import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { HOST_AND_PORT, wholeNumberSetting } from '../operations/settings';

const fileContents = z.string().transform((path, context) => {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    context.addIssue(`names a file that cannot be read (${(error as Error).message})`);
    return z.NEVER;
  }
});

const NEEDS = [
  ['KAPITAL_KAFKA_SASL_MECHANISM', 'KAPITAL_KAFKA_SASL_USERNAME'],
  ['KAPITAL_KAFKA_SASL_USERNAME', 'KAPITAL_KAFKA_SASL_PASSWORD'],
  ['KAPITAL_KAFKA_SASL_PASSWORD', 'KAPITAL_KAFKA_SASL_MECHANISM'],
  ['KAPITAL_KAFKA_CERT_FILE', 'KAPITAL_KAFKA_KEY_FILE'],
  ['KAPITAL_KAFKA_KEY_FILE', 'KAPITAL_KAFKA_CERT_FILE'],
  ['KAPITAL_KAFKA_CA_FILE', 'KAPITAL_KAFKA_TLS'],
  ['KAPITAL_KAFKA_CERT_FILE', 'KAPITAL_KAFKA_TLS'],
] as const;

export const kafkaSettingsSchema = z
  .object({
    KAPITAL_KAFKA_BROKERS: z
      .string()
      .transform((text) => text.split(',').map((broker) => broker.trim()))
      .refine((brokers) => brokers.every((broker) => HOST_AND_PORT.test(broker)), 'must look like host:9092,host:9092')
      .describe('The brokers to start from, as `host:port` with commas.'),
    KAPITAL_KAFKA_TLS: z.stringbool().default(false).describe('Connect with TLS, and check the certificate.'),
    KAPITAL_KAFKA_CA_FILE: fileContents.optional().describe("A PEM file of authorities to trust instead of Node's."),
    KAPITAL_KAFKA_CERT_FILE: fileContents.optional().describe('A PEM client certificate.'),
    KAPITAL_KAFKA_KEY_FILE: fileContents.optional().describe('Its PEM key.'),
    KAPITAL_KAFKA_SASL_MECHANISM: z
      .enum(['plain', 'scram-sha-256', 'scram-sha-512'])
      .optional()
      .describe('`plain`, `scram-sha-256` or `scram-sha-512`.'),
    KAPITAL_KAFKA_SASL_USERNAME: z.string().optional().describe('The SASL user.'),
    KAPITAL_KAFKA_SASL_PASSWORD: z.string().optional().describe('The SASL password.'),
    KAPITAL_KAFKA_PARTITIONS: wholeNumberSetting(1, 1000, 6).describe(
      'The partitions of a topic that Kapital creates.',
    ),
    KAPITAL_KAFKA_REPLICATION: wholeNumberSetting(1, 10, 3).describe(
      'Its replicas, or as many as there are brokers if that is fewer.',
    ),
    KAPITAL_KAFKA_SESSION_SECONDS: wholeNumberSetting(3, 1800, 30).describe(
      'How long a silent replica keeps its partitions.',
    ),
  })
  .superRefine((settings, context) => {
    for (const [given, needed] of NEEDS) {
      if (settings[given] && !settings[needed])
        context.addIssue({ code: 'custom', path: [needed], message: `must be set, since ${given} is` });
    }
  });

export type KafkaSettings = z.infer<typeof kafkaSettingsSchema>;
