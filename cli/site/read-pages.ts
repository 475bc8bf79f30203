import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { progress } from '../terminal.js';
import { loadSelectors, readShare, type Job, type Outcome, type Result } from './read-page.js';

/** A thread takes about as long to start as this many pages take to read. */
const PAGES_PER_THREAD = 50;

/** Parsing makes only short-lived garbage, which a small nursery keeps from piling up. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 8 };

async function inThreads(job: Job, count: number, take: (result: Result) => void): Promise<void> {
  const workers = Array.from({ length: count }, () =>
    new Worker(new URL('worker.js', import.meta.url), {
      workerData: job,
      resourceLimits: WORKER_LIMITS,
    }).on('message', (batch: Result[]) => batch.forEach(take)),
  );
  // The same for this thread, which has no such limit. Starting a worker resets the flag.
  for (const worker of workers) {
    worker.once('online', () => setFlagsFromString('--semi-space-growth-factor=1'));
  }
  try {
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Reads pages on all cores. The outcomes are in the order of `paths`, whichever came first. */
export async function readPages(task: Omit<Job, 'next'>): Promise<Outcome[]> {
  const job = { ...task, next: new Int32Array(new SharedArrayBuffer(4)) };
  const total = job.paths.length;
  // Also where threads do the reading, so that a bad selector is reported once, and at once.
  const selectors = await loadSelectors(job.selectors);

  const outcomes = new Array<Outcome>(total);
  let done = 0;
  function take([at, json]: Result): void {
    outcomes[at] = JSON.parse(json) as Outcome;
    progress(`Reading pages: ${++done} of ${total}`);
  }

  const threads = Math.min(availableParallelism(), Math.floor(total / PAGES_PER_THREAD));
  if (threads > 1) await inThreads(job, threads, take);
  else for (const result of readShare(job, selectors)) take(result);
  return outcomes;
}
