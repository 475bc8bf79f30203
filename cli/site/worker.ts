import { parentPort, workerData } from 'node:worker_threads';
import { loadSelectors, readShare, type Job, type Result } from './read-page.js';

/** Each message wakes the main thread, so they are few. */
const BATCH_MS = 50;

const job = workerData as Job;
let batch: Result[] = [];
let due = 0;

for (const result of readShare(job, await loadSelectors(job.selectors))) {
  batch.push(result);
  if (Date.now() < due) continue;
  parentPort!.postMessage(batch);
  batch = [];
  due = Date.now() + BATCH_MS;
}
parentPort!.postMessage(batch);
