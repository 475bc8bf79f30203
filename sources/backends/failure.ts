import { SitesiftError } from '../../core/errors.js';
import { pickText } from '../../core/data/keys.js';
import { withDeadline } from '../../core/deadline.js';

const BODY_SECONDS = 2;

/** What went wrong, whichever client reported it. */
export interface Failure {
  cause: unknown;
  /** 0 if there was no answer. */
  status: number;
  /** The service's own words. */
  detail: string;
  isRateLimit: boolean;
  /** How long the service asked to be left alone. */
  pauseMs?: number;
}

/** Where `fetch` and the clients of Algolia, Typesense and Meilisearch leave the status. */
interface Thrown {
  name?: string;
  message?: string;
  status?: number;
  httpStatus?: number;
  response?: { status?: number };
  stackTrace?: { response?: { status?: number } }[];
  cause?: Thrown;
}

const statusOf = (error: Thrown): number | undefined =>
  error.status ??
  error.httpStatus ??
  error.response?.status ??
  error.stackTrace?.at(-1)?.response?.status ??
  error.cause?.response?.status ??
  Number(/(?<=HTTP code )\d{3}|^\d{3}(?= - )/.exec(error.message ?? '')?.[0]);

function pauseOf(headers: Headers): number | undefined {
  const after = headers.get('retry-after');
  const reset = headers.get('x-ratelimit-remaining') === '0' && headers.get('x-ratelimit-reset');
  let ms = NaN;
  if (after) ms = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  else if (reset) ms = Number(reset) * 1000 - Date.now();
  return isNaN(ms) ? undefined : Math.max(ms, 0);
}

/** The status says enough where the body stalls, or is not JSON. */
function bodyOf({ body }: Response): Promise<unknown> {
  const read = (signal: AbortSignal) =>
    new Response(body?.pipeThrough(new TransformStream(), { signal })).json();
  return withDeadline({ seconds: BODY_SECONDS }, read).catch(() => undefined);
}

export async function readFailure(cause: unknown): Promise<Failure> {
  const error = Object(cause) as Thrown;
  const status = statusOf(error) || 0;
  const response = [cause, error.response].find((it) => it instanceof Response);
  const body = response && status < 500 && (await bodyOf(response));
  const detail = pickText(body, 'message') || pickText(body, 'error') || (error.message ?? '');
  let pauseMs = response && pauseOf(response.headers);
  // GitHub may answer with 403, and where it names no time it asks for a minute.
  if (/secondary rate limit/i.test(detail)) pauseMs ??= 60_000;
  const isRateLimit = status === 429 || (status === 403 && pauseMs !== undefined);
  return { cause, status, detail, isRateLimit, pauseMs };
}

/** A service may quote the request in its complaint. */
const withoutSecrets = (text: string): string =>
  text
    .slice(0, 300)
    .replace(/((?:key|token|secret|bearer)["']?[\s:=]+)\S+/gi, '$1…')
    .replace(/[\w+/=-]{24,}/g, '…');

export function explain(name: string, { cause, status, detail }: Failure): SitesiftError {
  const fail = (code: SitesiftError['code'], problem: string) =>
    new SitesiftError(code, `${name} ${problem}`, { cause });
  const answered = `answered with HTTP ${status}.`;
  const kind = (Object(cause) as Thrown).name;

  if (status === 401 || status === 403) {
    return fail('http', `${answered} Check its key, and that the key may search this index.`);
  }
  if (status >= 500) return fail('http', `${answered} Try again later, or check its logs.`);
  if (status >= 400) {
    const quote = detail === `HTTP ${status}` ? '' : ` It said: "${withoutSecrets(detail)}".`;
    return fail('http', `${answered}${quote} Check its address and its settings.`);
  }
  if (kind === 'TimeoutError') return fail('network', 'took too long to answer. Try again.');
  if (kind === 'SyntaxError') return fail('format', 'did not answer in JSON. Check its address.');
  return fail('network', 'could not be searched. Check the connection, its address and CORS.');
}
