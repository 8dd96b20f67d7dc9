import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

/** Runs the bundle of `NAME.worker.ts` on `input`, off the event loop, and gives the first message that it posts. */
export function runInWorker<Output>(name: string, input: unknown, signal?: AbortSignal): Promise<Output> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = new Worker(join(__dirname, '..', 'workers', `${name}.js`), { workerData: input });
    const terminate = (): void => void worker.terminate();
    signal?.addEventListener('abort', terminate);
    worker
      .once('exit', () => signal?.removeEventListener('abort', terminate))
      .once('message', resolve)
      .once('error', reject)
      .once('exit', (code) => reject(new Error(`The ${name} worker ended with code ${code} and no answer.`)));
  });
}
