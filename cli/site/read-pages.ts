import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { progress } from '../terminal.js';
import {
  loadSelectors,
  readNextPages,
  type Job,
  type PageResult,
  type PageMessage,
} from './read-page.js';

/** A thread takes about as long to start as this many pages take to read. */
const PAGES_PER_THREAD = 50;

/** Parsing makes only short-lived garbage, so a small young generation saves memory. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 8 };

async function inThreads(
  job: Job,
  count: number,
  add: (result: PageMessage) => void,
): Promise<void> {
  const workers = Array.from({ length: count }, () =>
    new Worker(new URL('worker.js', import.meta.url), {
      workerData: job,
      resourceLimits: WORKER_LIMITS,
    }).on('message', (batch: PageMessage[]) => batch.forEach(add)),
  );
  // Keep the main thread's young generation small too. Starting a worker resets this flag.
  for (const worker of workers) {
    worker.once('online', () => setFlagsFromString('--semi-space-growth-factor=1'));
  }
  try {
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Reads pages on all cores. The results are in the order of `paths`. */
export async function readPages(task: Omit<Job, 'next'>): Promise<PageResult[]> {
  const job = { ...task, next: new Int32Array(new SharedArrayBuffer(4)) };
  const total = job.paths.length;
  // Compiled here even if workers do the reading, so that a bad selector is reported only once.
  const selectors = await loadSelectors(job.selectors);

  const results = new Array<PageResult>(total);
  let done = 0;
  function add([at, json]: PageMessage): void {
    results[at] = JSON.parse(json) as PageResult;
    progress(`Reading pages: ${++done} of ${total}`);
  }

  const threads = Math.min(availableParallelism(), Math.floor(total / PAGES_PER_THREAD));
  if (threads > 1) await inThreads(job, threads, add);
  else for (const page of readNextPages(job, selectors)) add(page);
  return results;
}
