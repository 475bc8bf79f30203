import type { Fields, SearchIndex } from '../core/types.js';
import { findPages, findSections } from './find.js';
import { errorNote, htmxLink, plainLink, resultList, searchPage, sectionOptions } from './html.js';
import { searchJson } from './json.js';
import { Markup } from './markup.js';
import { endpointFor, formFor, VARY, type Form } from './negotiate.js';
import { badParameter, choiceOf, givenParameters, readParameters, Refusal } from './parameters.js';

export type Handler = (request: Request) => Promise<Response>;

export interface HandlerOptions {
  /** The `fields` that the index was opened with, if they name the summary or the categories. */
  fields?: Fields;
  /** The address that visitors reach the API at, if a proxy changes it. Links for htmx use it. */
  endpoint?: string;
  /** Is told why a search failed, which the visitor is not. `console.error` by default. */
  onError?: (error: unknown) => void;
}

type IndexOrPromise = SearchIndex | Promise<SearchIndex>;

const METHODS = 'GET, HEAD, POST, OPTIONS';

/** htmx looks for these in each reply. Chromium logs an error for each that is not exposed by name. */
const HTMX_HEADERS =
  'HX-Location, HX-Push, HX-Push-Url, HX-Redirect, HX-Refresh, HX-Replace-Url, HX-Reselect, ' +
  'HX-Reswap, HX-Retarget, HX-Trigger, HX-Trigger-After-Settle, HX-Trigger-After-Swap';

/** htmx sends headers of its own, so a page on another origin asks first. */
function preflight({ headers: asked }: Request): Response {
  const headers = {
    'access-control-allow-origin': '*',
    'access-control-allow-methods': METHODS,
    'access-control-allow-headers': asked.get('access-control-request-headers') ?? '*',
    'access-control-max-age': '86400',
    allow: METHODS,
    vary: 'Access-Control-Request-Headers',
  };
  return new Response(null, { status: 204, headers });
}

function reply({ method, headers: asked }: Request, status: number, content: object): Response {
  const isHtml = content instanceof Markup;
  const body = new TextEncoder().encode(isHtml ? content.text : JSON.stringify(content));
  const headers = {
    'access-control-allow-origin': '*',
    ...(asked.has('hx-request') && { 'access-control-expose-headers': HTMX_HEADERS }),
    allow: METHODS,
    'content-type': `${isHtml ? 'text/html' : 'application/json'}; charset=utf-8`,
    'content-length': String(body.length),
    'content-security-policy': "script-src 'none'",
    'x-content-type-options': 'nosniff',
    vary: VARY,
  };
  return new Response(method === 'HEAD' ? null : body, { status, headers });
}

function refusalIn(form: Form, { message, parameter }: Refusal): object {
  if (form === 'json') return { error: message, parameter };
  return form === 'page' ? searchPage(errorNote(message)) : errorNote(message);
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

  async function answer(request: Request, given: URLSearchParams, form: Form): Promise<object> {
    // HTML can say that its results are only the closest; the API's clients expect every word.
    const parameters = readParameters(given, { relaxed: form !== 'json' });
    if (parameters.action === 'sections') {
      const sections = await findSections(await currentIndex());
      return form === 'fragment' ? sectionOptions(sections) : { sections };
    }
    if (form === 'json') {
      if (parameters.query === undefined) throw badParameter('q', 'is missing. Add ?q=words.');
      return searchJson(parameters, await findPages(await currentIndex(), parameters), fields);
    }
    const found = await findPages(await currentIndex(), parameters);
    return form === 'page'
      ? searchPage(resultList(parameters, found, plainLink(given)), given)
      : resultList(parameters, found, htmxLink(given, endpoint ?? endpointFor(request)));
  }

  return async (request) => {
    const { method } = request;
    if (method === 'OPTIONS') return preflight(request);
    let form = formFor(request);
    try {
      if (!METHODS.split(', ').includes(method)) {
        throw new Refusal(405, `${method} is not allowed. Use GET.`);
      }
      const given = await givenParameters(request);
      form = formFor(request, choiceOf(given, 'format', ['json', 'html']));
      return reply(request, 200, await answer(request, given, form));
    } catch (error) {
      if (error instanceof Refusal) return reply(request, error.status, refusalIn(form, error));
      onError(error);
      const failure = new Refusal(500, 'The search failed. Try again later.');
      return reply(request, failure.status, refusalIn(form, failure));
    }
  };
}
