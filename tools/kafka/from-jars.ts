import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, openSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Kafka, logLevel } from 'kafkajs';
import { reservePort } from '../distributed/ports';
import type { Broker, BrokerOptions } from './broker';

type Properties = Record<string, string | number | boolean>;

const POM = resolve('tools/kafka/pom.xml');
const CLASSPATH_FILE = resolve('dist/kafka.classpath');
const RESOLVE_GOAL = 'dependency:build-classpath';
const JVM = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Djava.net.preferIPv4Stack=true'];
const QUIET = '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn';
const START_TIMEOUT_MS = 240_000;
const USER = 'kapital';

const run = promisify(execFile);

/** Maven fetches the jars the first time, into its own repository. */
export async function kafkaClasspath(): Promise<string> {
  const isCurrent = existsSync(CLASSPATH_FILE) && statSync(CLASSPATH_FILE).mtimeMs > statSync(POM).mtimeMs;
  const known = isCurrent ? readFileSync(CLASSPATH_FILE, 'utf8') : '';
  if (known.split(delimiter).every(existsSync)) return known;
  const draft = `${CLASSPATH_FILE}.${process.pid}`;
  await run('mvn', ['--quiet', '--batch-mode', '--file', POM, RESOLVE_GOAL, `-Dmdep.outputFile=${draft}`]);
  renameSync(draft, CLASSPATH_FILE);
  return readFileSync(CLASSPATH_FILE, 'utf8');
}

export async function untilListening(address: string, alive: () => boolean): Promise<void> {
  const kafka = new Kafka({ brokers: [address], logLevel: logLevel.NOTHING, retry: { retries: 0 } });
  for (const deadline = Date.now() + START_TIMEOUT_MS; alive() && Date.now() < deadline; await sleep(300)) {
    const admin = kafka.admin();
    const cluster = await admin
      .connect()
      .then(() => admin.describeCluster())
      .catch(() => undefined);
    await admin.disconnect();
    if (cluster?.brokers.length) return;
  }
  throw new Error('Kafka did not start; kafka.log in its folder says why.');
}

function propertiesOf(folder: string, controller: string, listeners: readonly string[]): Properties {
  return {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'log.dirs': join(folder, 'data').replaceAll('\\', '/'),
    'controller.quorum.voters': `1@${controller}`,
    'controller.listener.names': 'CONTROLLER',
    listeners: [...listeners, `CONTROLLER://${controller}`].join(','),
    'advertised.listeners': listeners.join(','),
    'listener.security.protocol.map': 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL',
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': 1,
    'offsets.topic.num.partitions': 1,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
    'transaction.state.log.num.partitions': 1,
    'group.initial.rebalance.delay.ms': 0,
    'group.min.session.timeout.ms': 3000,
    'broker.heartbeat.interval.ms': 500,
    'broker.session.timeout.ms': 4000,
    'log.cleaner.dedupe.buffer.size': 2 ** 22,
  };
}

/** A second listener, with a certificate and a password made for this run. */
async function secureListener(folder: string): Promise<{ properties: Properties; settings: Record<string, string> }> {
  const password = randomBytes(16).toString('hex');
  const [keystore, authority] = [join(folder, 'broker.p12'), join(folder, 'broker.pem')];
  const store = ['-keystore', keystore, '-storepass', password];
  await run('keytool', ['-genkeypair', '-keyalg', 'EC', '-dname', 'CN=broker', '-ext', 'SAN=ip:127.0.0.1', ...store]);
  await run('keytool', ['-exportcert', '-rfc', '-file', authority, ...store]);
  return {
    properties: {
      'ssl.keystore.location': keystore,
      'ssl.keystore.type': 'PKCS12',
      'ssl.keystore.password': password,
      'sasl.enabled.mechanisms': 'SCRAM-SHA-512',
      'listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config':
        'org.apache.kafka.common.security.scram.ScramLoginModule required;',
    },
    settings: {
      KAPITAL_KAFKA_BROKERS: `127.0.0.1:${await reservePort()}`,
      KAPITAL_KAFKA_TLS: 'true',
      KAPITAL_KAFKA_CA_FILE: authority,
      KAPITAL_KAFKA_SASL_MECHANISM: 'scram-sha-512',
      KAPITAL_KAFKA_SASL_USERNAME: USER,
      KAPITAL_KAFKA_SASL_PASSWORD: password,
    },
  };
}

/** Apache Kafka in KRaft mode, from the jars that the project publishes. */
export async function startFromJars({ folder, secure }: BrokerOptions): Promise<Broker> {
  mkdirSync(folder, { recursive: true });
  const java = [...JVM, QUIET, '-cp', await kafkaClasspath()];
  const address = `127.0.0.1:${await reservePort()}`;
  const tls = secure ? await secureListener(folder) : undefined;
  const listeners = [`PLAINTEXT://${address}`, ...(tls ? [`SASL_SSL://${tls.settings['KAPITAL_KAFKA_BROKERS']}`] : [])];
  const properties = { ...propertiesOf(folder, `127.0.0.1:${await reservePort()}`, listeners), ...tls?.properties };
  const config = join(folder, 'server.properties');
  writeFileSync(
    config,
    Object.entries(properties).reduce((text, [name, value]) => `${text}${name}=${value}\n`, ''),
  );
  const user = tls
    ? ['-S', `SCRAM-SHA-512=[name=${USER},password=${tls.settings['KAPITAL_KAFKA_SASL_PASSWORD']}]`]
    : [];
  const format = ['format', '--config', config, `--cluster-id=${randomBytes(16).toString('base64url')}`, ...user];
  await run('java', [...java, 'kafka.tools.StorageTool', ...format]);

  const log = openSync(join(folder, 'kafka.log'), 'a');
  let kill: () => Promise<unknown>;
  const start = async (): Promise<void> => {
    const child = spawn('java', [...java, 'kafka.Kafka', config], { stdio: ['ignore', log, log] });
    const exited = once(child, 'exit');
    kill = () => (child.kill('SIGKILL'), exited);
    await untilListening(address, () => child.exitCode === null).catch((error) =>
      kill().then(() => Promise.reject(error)),
    );
  };
  await start();
  return {
    address,
    settings: tls?.settings ?? { KAPITAL_KAFKA_BROKERS: address },
    restart: (meanwhile) => kill().then(meanwhile).finally(start),
    stop: async () => void (await kill()),
  };
}
