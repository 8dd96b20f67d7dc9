import { parentPort, workerData } from 'node:worker_threads';
import { assessOpRisk, type Context, type OpRiskBook } from '@kapital/domain';

const { book, context } = workerData as { book: OpRiskBook; context: Context };
parentPort?.postMessage(assessOpRisk(book, context));
