import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Freshness } from '@kapital/contracts';
import { ApiClient, institutionPath } from '../../apps/cli/src/client/api-client';
import { KAPITAL, timeNode } from './measure';
import type { Sample } from './sample';

/** A sample's institution in a running system. */
export class LiveSample {
  readonly client: ApiClient;
  readonly path: string;

  constructor(
    private readonly system: { readonly url: string; readonly token: string },
    readonly sample: Sample,
  ) {
    this.client = new ApiClient(system.url, system.token);
    this.path = institutionPath(sample.options.id);
  }

  /** The seconds until every figure reflects the book. */
  async load(): Promise<number> {
    this.sample.forgetChanges();
    const args = [KAPITAL, 'load', this.sample.folder, '--url', this.system.url, '--wait'];
    return (await timeNode(args, { env: { KAPITAL_TOKEN: this.system.token } })).seconds;
  }

  freshness(query = ''): Promise<Freshness> {
    return this.client.json(`${this.path}/freshness${query}`);
  }

  async settle(): Promise<void> {
    for (let tries = 0; tries < 30; tries += 1) if ((await this.freshness('?wait_ms=60000')).settled) return;
    throw new Error('The figures did not settle in half an hour.');
  }

  async check(): Promise<void> {
    await this.settle();
    this.sample.check(await this.client.json(`${this.path}/summary`));
  }
}

/** Runs `work` against a new `kapital serve` on loopback. */
export async function withServe<T>(
  root: string,
  sample: Sample,
  work: (live: LiveSample, pid: number | undefined) => Promise<T>,
): Promise<T> {
  const data = mkdtempSync(join(root, 'data-'));
  const token = randomUUID();
  const child = spawn(process.execPath, [KAPITAL, 'serve', '--data', data, '--port', '0'], {
    env: { ...process.env, KAPITAL_TOKEN: token },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  try {
    const [greeting] = (await Promise.race([once(child.stdout, 'data'), exited])) as [unknown];
    const url = /http:\S+/.exec(String(greeting))?.[0];
    if (url === undefined) throw new Error('kapital serve did not start.');
    return await work(new LiveSample({ url, token }, sample), child.pid);
  } finally {
    child.kill('SIGTERM');
    await exited;
    rmSync(data, { recursive: true });
  }
}
