const MAX_REPLIES = 200;
const MAX_AGE_MS = 60_000;

/** Keeps recent replies, so that "more" and a step back cost a service nothing. */
export function withReplyCache<Reply>(
  load: (url: string, signal: AbortSignal) => Promise<Reply>,
): typeof load {
  const recent = new Map<string, { reply: Reply; time: number }>();
  return async (url, signal) => {
    const known = recent.get(url);
    if (known && Date.now() - known.time < MAX_AGE_MS) return known.reply;
    const reply = await load(url, signal);
    recent.delete(url);
    recent.set(url, { reply, time: Date.now() });
    if (recent.size > MAX_REPLIES) recent.delete(recent.keys().next().value!);
    return reply;
  };
}
