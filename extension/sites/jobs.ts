import type { SiteSource } from './format.js';

const PREFIX = 'job ';

export interface Progress {
  done: number;
  /** In a crawl, it grows as links are found. */
  total: number;
}

/**
 * A site that is being read. Only the background script writes jobs, and removes them when done.
 */
export interface Job {
  root: string;
  source: SiteSource;
  /** The extension version that last ran the job. After an update the crawl starts over. */
  release?: string;
  /** A tab that shows the site. With none, the job needs access to the site. */
  tabId?: number;
  /** Pages that a crawl starts from, besides the root. */
  seeds?: string[];
  /** Whether this refreshes a saved copy, in which case losing most pages is an error. */
  isRefresh?: boolean;
  progress?: Progress;
  /** Set when the user ends a crawl early. */
  isFinishing?: boolean;
  /** Why the job has stopped, if it has. It can be resumed. */
  problem?: string;
}

export async function listJobs(): Promise<Job[]> {
  const entries = Object.entries(await chrome.storage.local.get<Record<string, Job>>(null));
  return entries.filter(([key]) => key.startsWith(PREFIX)).map(([, job]) => job);
}

export const saveJob = (job: Job): Promise<void> =>
  chrome.storage.local.set({ [PREFIX + job.root]: job });

export const removeJob = (root: string): Promise<void> =>
  chrome.storage.local.remove(PREFIX + root);

export function onJobsChanged(listener: () => void): void {
  chrome.storage.local.onChanged.addListener(listener);
}
