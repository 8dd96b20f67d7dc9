import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const READY_TIMEOUT_MS = 180_000;

/** One process of one service, at ports that stay its own across restarts. */
export class Replica {
  private child: ChildProcess | undefined;
  private exited: Promise<unknown[]> = Promise.resolve([null]);

  constructor(
    readonly service: string,
    readonly env: Readonly<Record<string, string>>,
    private readonly logFile: string,
  ) {}

  get url(): string {
    return `http://127.0.0.1:${this.env['KAPITAL_PORT']}`;
  }

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  start(overrides: Readonly<Record<string, string>> = {}): void {
    if (this.running) return;
    const log = openSync(this.logFile, 'a');
    // NODE_ENV=test would make kafkajs retry in another way than it does in production.
    const env = { ...process.env, NODE_ENV: 'production', ...this.env, ...overrides };
    this.child = spawn(process.execPath, [`dist/${this.service}/main.js`], { env, stdio: ['ignore', log, log] });
    this.exited = once(this.child, 'exit');
    closeSync(log);
  }

  signal(signal: NodeJS.Signals): void {
    this.child?.kill(signal);
  }

  /** Sends a signal and gives the exit code. */
  async end(signal: NodeJS.Signals): Promise<unknown> {
    this.signal(signal);
    return (await this.exited)[0];
  }

  async untilReady(): Promise<void> {
    for (const deadline = Date.now() + READY_TIMEOUT_MS; this.running && Date.now() < deadline; await sleep(200)) {
      const response = await fetch(`${this.url}/readyz`).catch(() => undefined);
      await response?.body?.cancel();
      if (response?.ok) return;
    }
    throw new Error(`${this.service} did not become ready. Its log ends:\n${this.log().slice(-3000)}`);
  }

  log(): string {
    return readFileSync(this.logFile, 'utf8');
  }
}
