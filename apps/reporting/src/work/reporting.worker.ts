import { parentPort, workerData } from 'node:worker_threads';
import { runTask, type TaskName } from './tasks';

const { name, input } = workerData as { name: TaskName; input: unknown };
void runTask(name, input).then((end) => parentPort?.postMessage(end));
