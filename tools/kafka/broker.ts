import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { startFromJars } from './from-jars';

/** A real single-node Kafka on loopback. */
export interface Broker {
  /** Plain text, as host:port. */
  readonly address: string;
  /** The settings that lead a service to it: over TLS and SASL, if those were asked for and can be had. */
  readonly settings: Readonly<Record<string, string>>;
  /** Ends it abruptly, runs `meanwhile`, and brings it back at the same address with its data. */
  restart(meanwhile: () => Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

export interface BrokerOptions {
  readonly folder: string;
  readonly secure?: boolean;
}

const runs = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { timeout: 30_000 }).status === 0;

function dockerRuns(): boolean {
  const sockets = ['/var/run/docker.sock', join(homedir(), '.docker/run/docker.sock')];
  return (Boolean(process.env['DOCKER_HOST']) || sockets.some(existsSync)) && runs('docker', 'info');
}

export const jarsRun = (): boolean => runs('java', '-version') && runs('mvn', '-version');

/** How a broker can be had here. `KAPITAL_TEST_BROKER` chooses. */
export function brokerKind(): 'docker' | 'jars' | undefined {
  const chosen = process.env['KAPITAL_TEST_BROKER'];
  if (chosen === 'docker' || chosen === 'jars') return chosen;
  if (dockerRuns()) return 'docker';
  return jarsRun() ? 'jars' : undefined;
}

export const NO_BROKER = 'A Kafka broker needs either Docker, or Java 17 with Maven.';

export async function startBroker(options: BrokerOptions): Promise<Broker> {
  const kind = brokerKind();
  if (kind === undefined) throw new Error(NO_BROKER);
  return kind === 'jars' ? startFromJars(options) : (await import('./in-container')).startInContainer();
}
