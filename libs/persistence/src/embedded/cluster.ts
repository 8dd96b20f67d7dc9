import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { unprivilegedAccount } from './account';
import { postgresBinaries } from './binaries';

export const DATABASE_USER = 'kapital';

const BUFFERS_MB_MIN = 128;
const BUFFERS_MB_MAX = 4096;

/** An eighth of the memory, taken only as the data grows. A million exposures fill about 2 GB, and updates fall all over them. */
function buffersMb(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(BUFFERS_MB_MAX, Math.max(BUFFERS_MB_MIN, Math.floor(memory / 8 / 2 ** 20)));
}

const SERVER_SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: '200',
  shared_buffers: `${buffersMb()}MB`,
  max_wal_size: '4GB',
  // At its usual pace a vacuum of a large table takes a core from the services, and delays alerts for seconds.
  autovacuum_vacuum_cost_delay: '10ms',
  work_mem: '32MB',
  // Containers often give /dev/shm only 64 MB.
  max_parallel_workers_per_gather: '0',
};

/** The files and processes of a Postgres cluster in a data folder. */
export class Cluster {
  readonly password: string;
  readonly logFile: string;
  private readonly folder: string;
  private readonly account = unprivilegedAccount();
  private readonly binaries = postgresBinaries(this.account);

  constructor(dataFolder: string) {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    this.folder = join(dataFolder, 'postgres');
    this.logFile = join(dataFolder, 'postgres.log');
    const passwordFile = join(dataFolder, 'postgres.password');
    if (!existsSync(passwordFile))
      writeFileSync(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    this.password = readFileSync(passwordFile, 'utf8').trim();
  }

  /** Builds the cluster beside its place and moves it in, so that a crash leaves no half of one. */
  async initialise(): Promise<void> {
    if (existsSync(this.folder)) return;
    const draft = `${this.folder}.new`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { mode: 0o700 });
    const secrets = mkdtempSync(join(this.account ? '/tmp' : tmpdir(), 'kapital-'));
    const passwordFile = join(secrets, 'password');
    try {
      writeFileSync(passwordFile, this.password, { mode: 0o600 });
      if (this.account)
        for (const path of [draft, passwordFile, secrets]) chownSync(path, this.account.uid, this.account.gid);
      const options = [
        '--auth=scram-sha-256',
        `--username=${DATABASE_USER}`,
        `--pwfile=${passwordFile}`,
        '--encoding=UTF8',
        '--locale=C',
      ];
      await this.finish(this.spawn('initdb', ['-D', this.pathFromWithin(draft), ...options], draft));
    } finally {
      rmSync(secrets, { recursive: true });
    }
    renameSync(draft, this.folder);
  }

  start(port: number): ChildProcess {
    const settings = Object.entries({ ...SERVER_SETTINGS, port }).flatMap(([name, value]) => [
      '-c',
      `${name}=${value}`,
    ]);
    return this.spawn('postgres', ['-D', this.pathFromWithin(this.folder), ...settings], this.folder);
  }

  stop(): Promise<void> {
    return this.finish(
      this.spawn('pg_ctl', ['stop', '-D', this.pathFromWithin(this.folder), '-m', 'fast', '-t', '300'], this.folder),
    );
  }

  /** What the last server wrote about itself, if it did not stop cleanly or is still running. */
  lastServer(): { readonly pid: number; readonly port: number } | undefined {
    const file = join(this.folder, 'postmaster.pid');
    if (!existsSync(file)) return undefined;
    const [pid, , , port] = readFileSync(file, 'utf8').split('\n');
    return { pid: Number(pid), port: Number(port) };
  }

  forgetLastServer(): void {
    rmSync(join(this.folder, 'postmaster.pid'), { force: true });
  }

  /** The unprivileged account may be unable to walk down to the folder, but it can name the one that it starts in. */
  private pathFromWithin(folder: string): string {
    return this.account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
  }

  /** Detached, so that Ctrl-C reaches the services first and they stop the database last. */
  private spawn(program: string, args: readonly string[], cwd: string): ChildProcess {
    const log = openSync(this.logFile, 'a', 0o600);
    const child = spawn(join(this.binaries, program), args, {
      ...this.account,
      cwd,
      detached: true,
      windowsHide: true,
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    return child;
  }

  private async finish(child: ChildProcess): Promise<void> {
    const [code] = (await once(child, 'exit')) as [number | null];
    if (code !== 0) throw new Error(`${child.spawnfile} failed. ${this.logFile} says why.`);
  }
}
