import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAIN } from '../kapital';

/** A running Kapital, on either transport. */
export interface LiveSystem {
  readonly url: string;
  readonly token: string;
  stop(): Promise<void>;
}

export interface Served extends LiveSystem {
  readonly process: ChildProcess;
  readonly data: string;
  /** Everything that it has printed. */
  output(): string;
  /** Sends a signal, waits for the exit, and keeps the data folder. */
  end(signal: NodeJS.Signals): Promise<number | null>;
}

interface ServeSetup {
  readonly command?: readonly string[];
  readonly data?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** Starts the built `kapital serve` on a free loopback port. */
export async function serve({
  command = ['serve'],
  data = mkdtempSync(join(tmpdir(), 'kapital-data-')),
  env,
}: ServeSetup = {}): Promise<Served> {
  const token = env?.['KAPITAL_TOKEN'] ?? randomUUID();
  const child = spawn(process.execPath, [MAIN, ...command, '--data', data, '--port', '0'], {
    env: { ...process.env, KAPITAL_TOKEN: token, ...env },
  });
  const closed = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        const found = /running at (http:\/\/127\.0\.0\.1:\d+)\s/.exec(output);
        if (found) resolve(found[1]!);
      });
    }
    void closed.then(([code]) => reject(new Error(`serve ended with ${code}: ${output}`)));
  });
  const end = async (signal: NodeJS.Signals) => {
    child.kill(signal);
    return (await closed)[0];
  };
  const stop = async () => {
    await end('SIGTERM');
    rmSync(data, { recursive: true, force: true });
  };
  return { url, token, data, process: child, output: () => output, end, stop };
}

/** Runs the built executable against a system without blocking the test's own servers. */
export async function kapitalAgainst({ url, token }: Pick<LiveSystem, 'url' | 'token'>, ...args: string[]) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { ...process.env, KAPITAL_URL: url, KAPITAL_TOKEN: token },
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const [status] = await once(child, 'close');
  return { status, ...printed };
}

/** Repeats a check until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, timeoutMs = 60_000): Promise<T> {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
