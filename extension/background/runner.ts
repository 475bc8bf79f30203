/** Runs the jobs. The browser may stop the background script at any time, so they are stored. */
import type { Requests } from '../messages.js';
import { allowOrigin } from '../network/gate.js';
import { journalOf, saveSites } from '../sites/database.js';
import { urlsOf } from '../sites/format.js';
import { listJobs, removeJob, saveJob, type Job } from '../sites/jobs.js';
import { originOf } from '../urls.js';
import { errorMessage } from '../text.js';
import { readSite } from './read-site.js';

const ALARM = 'resume';

const running = new Map<string, AbortController>();
let lastChange: Promise<unknown> = Promise.resolve();

/** Runs changes to the jobs one at a time, so that a quick Cancel cannot overtake its Start. */
function enqueue(change: () => Promise<void>): Promise<void> {
  const result = lastChange.then(change).finally(updateBadgeAndAlarm);
  lastChange = result.catch(() => {});
  return result;
}

async function updateBadgeAndAlarm(): Promise<void> {
  const hasProblem = (await listJobs()).some(({ problem }) => problem);
  await chrome.action.setBadgeText({ text: running.size > 0 ? '…' : hasProblem ? '!' : '' });
  if (running.size > 0) await chrome.alarms.create(ALARM, { periodInMinutes: 0.5 });
  else await chrome.alarms.clear(ALARM);
}

function stop(root: string): void {
  running.get(root)?.abort();
  running.delete(root);
}

async function discard(root: string): Promise<void> {
  stop(root);
  await removeJob(root);
  await journalOf(root).clear();
}

async function run(job: Job, signal: AbortSignal): Promise<void> {
  const { root, tabId } = job;
  const unlessStopped = (change: () => Promise<void>): Promise<void> =>
    enqueue(async () => (signal.aborted ? undefined : change()));
  try {
    for (const url of urlsOf(job))
      allowOrigin(url, originOf(url) === originOf(root) ? tabId : undefined);
    const site = await readSite(job, signal, (progress) => {
      job = { ...job, progress };
      // A call to an extension API also tells the browser that the background is busy.
      if (!signal.aborted) void saveJob(job);
    });
    await unlessStopped(async () => {
      await saveSites([site]);
      await discard(root);
    });
  } catch (error) {
    await unlessStopped(() => {
      stop(root);
      return saveJob({ ...job, isFinishing: false, problem: errorMessage(error) });
    });
  }
}

async function launch(job: Job): Promise<void> {
  stop(job.root);
  const release = chrome.runtime.getManifest().version;
  if (job.release !== release) {
    // The journal's format may differ between releases, so the job starts over.
    await journalOf(job.root).clear();
    job = { ...job, release, progress: undefined, isFinishing: false };
  }
  await saveJob(job);
  const controller = new AbortController();
  running.set(job.root, controller);
  void run(job, controller.signal);
}

export const start = (job: Requests['start']): Promise<void> =>
  enqueue(async () => {
    await discard(job.root);
    await launch(job);
  });

/** Resumes a job with some of its properties changed. */
export const restart = (root: string, change: Partial<Job>): Promise<void> =>
  enqueue(async () => {
    const job = (await listJobs()).find((each) => each.root === root);
    if (job) await launch({ ...job, ...change, problem: undefined });
  });

export const cancel = (root: string): Promise<void> => enqueue(() => discard(root));

export const resumeInterrupted = (): Promise<void> =>
  enqueue(async () => {
    for (const job of await listJobs()) if (!job.problem) await launch(job);
  });
