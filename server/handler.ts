import type { Fields, SearchIndex } from '../core/types.js';
import { findPages, findSections } from './find.js';
import { errorNote, htmxLink, plainLink, resultList, searchPage, sectionOptions } from './html.js';
import { searchJson } from './json.js';
import { Markup } from './markup.js';
import { endpointFor, negotiateFormat, VARY, type Format } from './negotiate.js';
import {
  badParameter,
  readChoice,
  requestParameters,
  readParameters,
  HttpError,
} from './parameters.js';

export type Handler = (request: Request) => Promise<Response>;

export interface HandlerOptions {
  /** The `fields` that the index was opened with, if they name the summary or the categories. */
  fields?: Fields;
  /** The API's public URL, if a proxy changes it. Links for htmx use it. */
  endpoint?: string;
  /** Gets the error of a failed search, which visitors never see. Defaults to `console.error`. */
  onError?: (error: unknown) => void;
}

type IndexOrPromise = SearchIndex | Promise<SearchIndex>;

const METHODS = 'GET, HEAD, POST, OPTIONS';
const COMMON_HEADERS = { 'access-control-allow-origin': '*', allow: METHODS };

/** htmx reads these from each response, and Chromium logs an error unless each is exposed. */
const HTMX_HEADERS =
  'HX-Location, HX-Push, HX-Push-Url, HX-Redirect, HX-Refresh, HX-Replace-Url, HX-Reselect, ' +
  'HX-Reswap, HX-Retarget, HX-Trigger, HX-Trigger-After-Settle, HX-Trigger-After-Swap';

/** htmx sends custom headers, so a cross-origin request needs a CORS preflight. */
function preflight(request: Request): Response {
  const headers = {
    ...COMMON_HEADERS,
    'access-control-allow-methods': METHODS,
    'access-control-allow-headers': request.headers.get('access-control-request-headers') ?? '*',
    'access-control-max-age': '86400',
    vary: 'Access-Control-Request-Headers',
  };
  return new Response(null, { status: 204, headers });
}

function reply(request: Request, status: number, content: object): Response {
  const isHtml = content instanceof Markup;
  const body = new TextEncoder().encode(isHtml ? content.text : JSON.stringify(content));
  const headers = {
    ...COMMON_HEADERS,
    ...(request.headers.has('hx-request') && { 'access-control-expose-headers': HTMX_HEADERS }),
    'content-type': `${isHtml ? 'text/html' : 'application/json'}; charset=utf-8`,
    'content-length': String(body.length),
    'content-security-policy': "script-src 'none'",
    'x-content-type-options': 'nosniff',
    vary: VARY,
  };
  return new Response(request.method === 'HEAD' ? null : body, { status, headers });
}

function errorBody(format: Format, { message, parameter }: HttpError): object {
  if (format === 'json') return { error: message, parameter };
  return format === 'page' ? searchPage(errorNote(message)) : errorNote(message);
}

/**
 * Answers the search API at whatever path it is mounted on.
 *
 * @param index An index, a promise of one, or a function that is called for each request.
 */
export function createHandler(
  index: IndexOrPromise | (() => IndexOrPromise),
  { fields, endpoint, onError = console.error }: HandlerOptions = {},
): Handler {
  const currentIndex = typeof index === 'function' ? index : () => index;
  // An index that fails to open is reported with each request, and must not end the process.
  Promise.resolve(index).catch(() => {});

  async function answer(
    request: Request,
    params: URLSearchParams,
    format: Format,
  ): Promise<object> {
    // HTML can label relaxed results as the closest, but JSON clients expect every word to match.
    const search = readParameters(params, format !== 'json');
    if (search.action === 'sections') {
      const sections = await findSections(await currentIndex());
      return format === 'fragment' ? sectionOptions(sections) : { sections };
    }
    if (format === 'json' && search.query === undefined) {
      throw badParameter('q', 'is missing. Add ?q=words.');
    }
    const found = await findPages(await currentIndex(), search);
    if (format === 'json') return searchJson(search, found, fields);
    return format === 'page'
      ? searchPage(resultList(search, found, plainLink(params)), params)
      : resultList(search, found, htmxLink(params, endpoint ?? endpointFor(request)));
  }

  return async (request) => {
    const { method } = request;
    if (method === 'OPTIONS') return preflight(request);
    let format = negotiateFormat(request);
    try {
      if (!METHODS.split(', ').includes(method)) {
        throw new HttpError(405, `${method} is not allowed. Use GET.`);
      }
      const params = await requestParameters(request);
      format = negotiateFormat(request, readChoice(params, 'format', ['json', 'html']));
      return reply(request, 200, await answer(request, params, format));
    } catch (error) {
      if (error instanceof HttpError) return reply(request, error.status, errorBody(format, error));
      onError(error);
      const failure = new HttpError(500, 'The search failed. Try again later.');
      return reply(request, failure.status, errorBody(format, failure));
    }
  };
}
