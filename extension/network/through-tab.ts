/** A message between a tab and the extension holds 64 MB, and base64 adds a third. */
const MAX_BYTES = 40 * 2 ** 20;

interface Answer {
  url: string;
  status: number;
  headers: [string, string][];
  base64: string;
}

/** Runs in the tab, so it can use nothing outside itself. */
async function fetchInPage(
  url: string,
  init: RequestInit,
  maxBytes: number,
  timeout: number,
): Promise<Answer | null> {
  try {
    // In this mode the browser itself refuses a redirect to another origin, before following it.
    const signal = AbortSignal.timeout(timeout);
    const response = await fetch(url, { ...init, mode: 'same-origin', signal });
    if (Number(response.headers.get('content-length')) > maxBytes) {
      await response.body?.cancel();
      return null;
    }
    const blob = await response.blob();
    if (blob.size > maxBytes) return null;
    const reader = new FileReader();
    await new Promise((resolve) => {
      reader.onloadend = resolve;
      reader.readAsDataURL(blob);
    });
    const headers = ['content-type', 'x-robots-tag'].flatMap((name): Answer['headers'] => {
      const value = response.headers.get(name);
      return value ? [[name, value]] : [];
    });
    const base64 = blob.size > 0 ? (reader.result as string).split(',').pop()! : '';
    return { url: response.url, status: response.status, headers, base64 };
  } catch {
    return null;
  }
}

function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Runs a function in a tab. Undefined if the tab is gone, or closed to the extension. */
export async function runInTab<Args extends unknown[], Result>(
  tabId: number,
  func: (...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result> | undefined> {
  try {
    const injection = { target: { tabId }, func, args, injectImmediately: true };
    const [frame] = await chrome.scripting.executeScript(injection);
    return frame?.result ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * Fetches as the page in a tab would, which `activeTab` allows in both browsers. Undefined if that
 * fails for any reason.
 */
export async function fetchThroughTab(
  tabId: number,
  url: string,
  { cache = 'default', credentials = 'same-origin' }: RequestInit,
  timeout: number,
): Promise<Response | undefined> {
  const answer = await runInTab(
    tabId,
    fetchInPage,
    url,
    { cache, credentials },
    MAX_BYTES,
    timeout,
  );
  if (!answer) return undefined;
  const { status, headers, base64 } = answer;
  const response = new Response(base64 ? decodeBase64(base64) : null, { status, headers });
  return Object.defineProperty(response, 'url', { value: answer.url });
}
