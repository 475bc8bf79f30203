import { Content, type Section } from './content.js';
import { dateOf, imageOf, keywordsOf, tagsOf } from './describe.js';
import { refusalIn } from './facts.js';
import { Scan } from './scan.js';
import type { Selectors } from './selectors.js';
import { headingTitle, headTitle } from './title.js';

/** The same shape as a page of the Hugo component's index. All of it is plain text. */
export interface PageRecord {
  title: string;
  url: string;
  summary?: string;
  tags?: string[];
  /** The text before the first heading. */
  content: string;
  sections: Section[];
  [field: string]: unknown;
}

export interface ExtractedPage {
  record: PageRecord;
  /** Whether the page has `data-pagefind-body`, which leaves out the site's other pages. */
  hasPagefindBody: boolean;
  /** For when the title proves to be the site's. Unset if the author named the title. */
  spare?: { headTitle?: string; headings: string[] };
  /** The fields that come from tags which templates often fill alike on every page. */
  unsure: ('summary' | 'tags')[];
}

export type SkipReason = 'noindex' | 'redirect' | 'empty' | 'unselected';

export type Extraction = ExtractedPage | { skipped: SkipReason };

const SINGLE_FIELDS = new Set(['title', 'url', 'date', 'summary', 'image', 'lang']);
const LIST_FIELDS = new Set(['tags', 'categories']);
const MAX_STUB_LENGTH = 200;
const SCRIPTED_JUMP =
  /<script\b[^<>]*>[^<]*\blocation(?:(?:\.href)?\s*=[^=]|\.(?:replace|assign)\()/i;
/** Stands in for the host of a page whose URL is only a path. */
const NO_HOST = 'https://site.invalid';

function resolveLink(link: string, ...bases: string[]): string | undefined {
  try {
    const url = [...bases, link].reduce((base, next) => new URL(next, base), new URL(NO_HOST));
    return url.origin === NO_HOST ? url.href.slice(NO_HOST.length) : url.href;
  } catch {
    return undefined;
  }
}

/** A stub that a script sends on has little else to know it by. A page may also be about redirects. */
const isStub = (title: string, html: string): boolean =>
  /^redirecting\W*$/i.test(title) ||
  (/^$|redirect|\bmoved\b/i.test(title) && SCRIPTED_JUMP.test(html));

/** The values that the site's author marked up or wrote selectors for. */
function namedValues({ pagefind: [, meta, sort, filter], selected }: Scan): Map<string, string[]> {
  const latest = [...meta, ...sort].map(([key, values]) => [key, values.slice(-1)] as const);
  return new Map([...latest, ...filter, ...selected]);
}

/**
 * Turns one page into a record. It needs neither Node nor a DOM. The record's strings may be
 * slices that keep the whole page in memory, so copy it before holding many.
 *
 * @param url Where the page is served: a full URL, or a path from the root.
 */
export function extractPage(html: string, url: string, selectors?: Selectors): Extraction {
  const scan = new Scan(html, selectors?.start());
  const { facts } = scan;
  const refusal = refusalIn(facts);
  if (refusal) return { skipped: refusal };

  const content = new Content(scan);
  if (selectors?.hasContent && content.basis !== 'selected') return { skipped: 'unselected' };

  const named = namedValues(scan);
  const [defaults, , , filters] = scan.pagefind;
  const fromHead = headTitle(scan);
  const title =
    named.get('title')?.[0] ?? headingTitle(scan, content) ?? fromHead ?? defaults.first('title');
  const text = content.split(title);
  const length = text.sections.reduce(
    (sum, section) => sum + section.title.length + section.content.length,
    text.content.length,
  );
  if (!title && length === 0) return { skipped: 'empty' };
  if (length < MAX_STUB_LENGTH && isStub(title ?? '', html)) return { skipped: 'redirect' };

  const socialImage = defaults.has('image') ? undefined : facts.first('og:image', 'twitter:image');
  const found = {
    url,
    lang: facts.first('<lang>', 'content-language'),
    date: dateOf(scan, content),
    section: facts.first('article:section'),
    summary: facts.first('description', 'og:description'),
    tags: tagsOf(scan) ?? keywordsOf(scan),
    image: socialImage ?? imageOf(content),
  };
  const fields = new Map<string, string[]>(defaults);
  for (const [key, value] of Object.entries(found)) if (value) fields.set(key, [value].flat());
  for (const [key, values] of named) fields.set(key, values);

  const bases = [url, facts.first('<base>') ?? ''];
  const entries = [...fields].map(([key, all]): [string, unknown] => {
    const values = [...new Set(all)];
    if (key === 'image') return [key, resolveLink(values[0], ...bases)];
    const isList = LIST_FIELDS.has(key) || filters.has(key) || values.length > 1;
    return [key, isList && !SINGLE_FIELDS.has(key) ? values : values[0]];
  });
  const unsure: ExtractedPage['unsure'] = [];
  if (!named.has('summary')) unsure.push('summary');
  if (!named.has('tags') && !tagsOf(scan)) unsure.push('tags');

  return {
    record: { url, ...Object.fromEntries(entries), title: title || url, ...text },
    hasPagefindBody: content.basis === 'pagefind',
    spare: named.has('title')
      ? undefined
      : { headTitle: fromHead, headings: facts.get('<h1>')?.slice(0, 2) ?? [] },
    unsure,
  };
}
