/** How every remote service is called: within a deadline and its rate limit, with clear errors. */
import type { Fetch } from '../types.js';
import { SitesiftError } from '../../core/errors.js';
import { sleep, withDeadline } from '../../core/deadline.js';
import { explain, readFailure } from './failure.js';

const TIMEOUT_SECONDS = 10;
/** A visitor would rather wait this long than see an error. */
const LONGEST_WAIT_MS = 2000;
const LONGEST_BACK_OFF_MS = 60_000;

/** The services that asked for a pause, by name. It outlasts an index that failed to open. */
const pauses = new Map<string, { until: number; length: number }>();

function overLimit(name: string): SitesiftError {
  const seconds = Math.ceil((pauses.get(name)!.until - Date.now()) / 1000);
  const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${Math.max(seconds, 1)} s`;
  return new SitesiftError('http', `${name} has reached its rate limit. Try again in ${wait}.`);
}

/**
 * Runs the requests of one call to a service. After a rate limit nothing is sent until it ends:
 * a short pause is waited out and the call made once more, and a long one fails at once.
 *
 * @throws {SitesiftError} Whatever the work threw, unless the caller cancelled.
 */
export async function call<Result>(
  name: string,
  work: (signal: AbortSignal) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (let attempt = 0; attempt < 2; attempt++) {
    const pause = pauses.get(name);
    const wait = pause ? pause.until - Date.now() : 0;
    if (wait > LONGEST_WAIT_MS) break;
    if (wait > 0) await sleep(wait, signal);
    try {
      const result = await withDeadline({ seconds: TIMEOUT_SECONDS, signal }, work);
      if (pauses.get(name) === pause) pauses.delete(name);
      return result;
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof SitesiftError) throw error;
      const failure = await readFailure(error);
      if (!failure.isRateLimit) throw explain(name, failure);
      const backOff = pause ? Math.max(pause.length * 2, 1000) : 1000;
      const length = failure.pauseMs ?? Math.min(backOff, LONGEST_BACK_OFF_MS);
      pauses.set(name, { until: Date.now() + length, length });
    }
  }
  throw overLimit(name);
}

/** Throws for a response that is not a success, for `call` to explain. */
export function checked(response: Response): Response {
  if (response.ok) return response;
  throw Object.assign(new Error(`HTTP ${response.status}`), { response });
}

export async function fetchJson<Reply>(
  fetch: Fetch,
  url: string,
  init: RequestInit,
): Promise<Reply> {
  return (await checked(await fetch(url, init)).json()) as Reply;
}
