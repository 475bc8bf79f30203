/** A message from a tab is limited to 64 MB, and base64 adds a third to the size. */
const MAX_BYTES = 40 * 2 ** 20;

interface SerializedResponse {
  url: string;
  status: number;
  headers: [string, string][];
  base64: string;
}

/** This is injected into the tab, so it cannot use imports or anything else outside itself. */
async function fetchInPage(
  url: string,
  init: RequestInit,
  maxBytes: number,
  seconds: number,
): Promise<SerializedResponse | null> {
  try {
    const signal = AbortSignal.timeout(seconds * 1000);
    // In same-origin mode the browser refuses to follow a redirect to another origin.
    // eslint-disable-next-line no-restricted-globals -- Only the gate injects this function.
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
    const headers = ['content-type', 'x-robots-tag'].flatMap(
      (name): SerializedResponse['headers'] => {
        const value = response.headers.get(name);
        return value ? [[name, value]] : [];
      },
    );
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

/** Runs a function in a tab. Resolves with undefined if the tab is closed or inaccessible. */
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
 * Fetches from inside a tab, which `activeTab` allows in both browsers. Resolves with undefined on
 * any failure.
 */
export async function fetchThroughTab(
  tabId: number,
  url: string,
  { cache = 'default', credentials = 'same-origin' }: RequestInit,
  seconds: number,
): Promise<Response | undefined> {
  const serialized = await runInTab(
    tabId,
    fetchInPage,
    url,
    { cache, credentials },
    MAX_BYTES,
    seconds,
  );
  if (!serialized) return undefined;
  const { status, headers, base64 } = serialized;
  const response = new Response(base64 ? decodeBase64(base64) : null, { status, headers });
  return Object.defineProperty(response, 'url', { value: serialized.url });
}
