import { MAX_QUERY_LENGTH } from '../core/search.js';

/** An error whose status and message are sent to the client. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly parameter?: string,
  ) {
    super(message);
  }
}

/** Maps the API's sort names to the engine's. */
export const SORTS = { relevance: 'relevance', date_desc: 'date:desc', date_asc: 'date:asc' };

const DEFAULT_LIMIT = 20;
const MAX_LIMIT = 100;
const MAX_FORM_BYTES = 128 * 1024;

/** The parameters of a request, checked and with their defaults. */
export interface ApiRequest {
  action: 'search' | 'sections';
  /** Undefined if there is no `q` at all. */
  query?: string;
  section: string;
  sort: keyof typeof SORTS;
  page: number;
  limit: number;
  /** Whether to return the closest pages when none has every word. */
  relaxed: boolean;
}

export const badParameter = (name: string, problem: string): HttpError =>
  new HttpError(400, `The parameter "${name}" ${problem}`, name);

/** A form also submits its empty fields, so a blank value is treated as missing. */
const readText = (params: URLSearchParams, name: string): string =>
  params.getAll(name).at(-1)?.trim() ?? '';

export function readChoice<Choice extends string>(
  params: URLSearchParams,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = readText(params, name);
  const choice = choices.find((each) => each === text);
  if (text && !choice) throw badParameter(name, `must be one of ${choices.join(', ')}.`);
  return choice;
}

function readCount(params: URLSearchParams, name: string): number | undefined {
  const text = readText(params, name);
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw badParameter(name, 'must be a whole number, 1 or more.');
}

export function readParameters(params: URLSearchParams, relaxByDefault: boolean): ApiRequest {
  const query = readText(params, 'q');
  if (query.length > MAX_QUERY_LENGTH) {
    throw badParameter('q', `is longer than ${MAX_QUERY_LENGTH} characters. Shorten it.`);
  }
  const relaxed = readChoice(params, 'relaxed', ['true', 'false']);
  return {
    action: readChoice(params, 'action', ['search', 'sections']) ?? 'search',
    query: params.has('q') ? query : undefined,
    section: readText(params, 'section'),
    sort: readChoice(params, 'sort', Object.keys(SORTS) as ApiRequest['sort'][]) ?? 'relevance',
    page: readCount(params, 'page') ?? 1,
    limit: Math.min(readCount(params, 'limit') ?? DEFAULT_LIMIT, MAX_LIMIT),
    relaxed: relaxed ? relaxed === 'true' : relaxByDefault,
  };
}

async function readBody({ body }: Request): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      if ((size += chunk.length) > MAX_FORM_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw new HttpError(400, 'The form was cut short. Send it again.');
  }
  if (size <= MAX_FORM_BYTES) return new Blob(chunks);
  throw new HttpError(
    413,
    `The form is larger than ${MAX_FORM_BYTES} bytes. Send only the search.`,
  );
}

/** The URL's query parameters, followed by the fields of a posted form. */
export async function requestParameters(request: Request): Promise<URLSearchParams> {
  const params = new URL(request.url).searchParams;
  const body = request.method === 'POST' && (await readBody(request));
  if (!body || body.size === 0) return params;

  const headers = { 'content-type': request.headers.get('content-type') ?? '' };
  const form = await new Response(body, { headers }).formData().catch(() => {
    throw new HttpError(415, 'The body is not a form. Post one, or use GET.');
  });
  for (const [name, value] of form) if (typeof value === 'string') params.append(name, value);
  return params;
}
