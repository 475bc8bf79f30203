import type { Job } from './sites/jobs.js';

/** A result to open. */
export interface Visit {
  url: string;
  /** The words to highlight there. */
  words: string[];
  where: `${chrome.omnibox.OnInputEnteredDisposition}`;
}

/** The requests that the extension's pages send to the background script, which outlives them. */
export interface Requests {
  open: Visit;
  /** Reads a site and saves it. */
  start: Pick<Job, 'root' | 'source' | 'tabId' | 'seeds' | 'isRefresh'>;
  resume: { root: string; tabId?: number };
  /** Ends a crawl, and saves the pages that it has. */
  finish: { root: string };
  cancel: { root: string };
  /** Starts the background if it was stopped, which resumes its jobs. */
  wake: null;
}

export type Message = {
  [Type in keyof Requests]: { type: Type; request: Requests[Type] };
}[keyof Requests];

export interface Reply {
  error?: string;
}

export async function ask<Type extends keyof Requests>(
  type: Type,
  request: Requests[Type],
): Promise<void> {
  const { error } = await chrome.runtime.sendMessage<unknown, Reply>({ type, request });
  if (error) throw new Error(error);
}
