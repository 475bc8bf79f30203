import type { Fetch } from '../types.js';
import { fetchJson } from './call.js';

const MAX_REPLIES = 200;
const MAX_AGE_MS = 60_000;

/** Keeps recent replies, so that "more" and a step back cost a service nothing. */
export function cachedFetchJson<Reply>(
  fetch: Fetch,
  init?: RequestInit,
): (url: string, signal: AbortSignal) => Promise<Reply> {
  const recent = new Map<string, { reply: Reply; time: number }>();
  return async (url, signal) => {
    const known = recent.get(url);
    if (known && Date.now() - known.time < MAX_AGE_MS) return known.reply;
    const reply = await fetchJson<Reply>(fetch, url, { ...init, signal });
    recent.delete(url);
    recent.set(url, { reply, time: Date.now() });
    if (recent.size > MAX_REPLIES) recent.delete(recent.keys().next().value!);
    return reply;
  };
}
