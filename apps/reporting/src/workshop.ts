import { createHash } from 'node:crypto';
import { Problem, type Eventual } from '@kapital/contracts';
import { runInWorker } from '@kapital/messaging';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { JobQueue } from './job-queue';
import { REPORTING_SETTINGS, type ReportingSettings } from './settings';
import type { TaskEnd, TaskInput, TaskName, TaskOutput } from './work/tasks';

const keyOf = (name: string, request: object): string =>
  createHash('sha256')
    .update(JSON.stringify([name, request]))
    .digest('hex');

/** Where whole books are computed: in worker threads, a few at a time. */
@Injectable()
export class Workshop implements OnModuleDestroy {
  private readonly queue: JobQueue;
  private readonly stopping = new AbortController();

  constructor(@Inject(REPORTING_SETTINGS) settings: ReportingSettings) {
    const runningMax = settings.KAPITAL_REPORTING_WORKERS;
    this.queue = new JobQueue({ runningMax, waitingMax: 50, holdMs: 2000, keepMs: 600_000, keptMax: 100 });
  }

  /** For a request about books that cannot move, whose answer can be given again. */
  remembered<Value>(name: string, request: object, work: () => Promise<Value>): Promise<Eventual<Value>> {
    return this.queue.ask(keyOf(name, request), work);
  }

  /** For a request that must be carried out each time that it is made. */
  afresh<Value>(name: string, request: object, work: () => Promise<Value>): Promise<Eventual<Value>> {
    return this.queue.ask(keyOf(name, request), work, true);
  }

  async compute<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    const end = await runInWorker<TaskEnd<TaskOutput<Name>>>('reporting', { name, input }, this.stopping.signal);
    if ('problem' in end) throw Problem.from(end.problem);
    return end.output;
  }

  onModuleDestroy(): void {
    this.stopping.abort();
  }
}
