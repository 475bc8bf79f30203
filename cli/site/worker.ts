import { parentPort, workerData } from 'node:worker_threads';
import { loadSelectors, readNextPages, type Job, type PageMessage } from './read-page.js';

/** Results are sent in batches, because each message wakes the main thread. */
const BATCH_MS = 50;

const job = workerData as Job;
let batch: PageMessage[] = [];
let due = 0;

for (const result of readNextPages(job, await loadSelectors(job.selectors))) {
  batch.push(result);
  if (Date.now() < due) continue;
  parentPort!.postMessage(batch);
  batch = [];
  due = Date.now() + BATCH_MS;
}
parentPort!.postMessage(batch);
