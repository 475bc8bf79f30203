import { SitesiftError } from '../../core/errors.js';
import type { Manifest } from '../../core/pieces/format.js';
import { checkManifest } from '../../core/pieces/manifest.js';
import { collect } from '../../core/records/collect.js';
import { BREAK, CONTENT, type Page, type TextField } from '../../core/records/collection.js';
import type { IndexOptions, Source } from '../../core/types.js';
import { readSources } from '../../sources/read.js';
import { gatedFetch } from '../network/gate.js';
import { languageTag, toPage, type SavedPage, type SiteText } from './format.js';

/** A longer summary counts as full text, since some feeds put the whole text there. */
const MAX_SUMMARY_LENGTH = 1500;

/** An index in pieces, whose pages stay on the site until they are asked for. */
export interface Pieces {
  url: string;
  manifest: Manifest;
}

export interface IndexContent extends SiteText {
  pageCount: number;
  /** The sources that are in pieces. Their pages count in `pageCount`, but are not in `pages`. */
  pieces: Pieces[];
  /** What could not be read, such as a later page of a feed. */
  warnings: string[];
}

export function savedPage(
  { texts, sectionUrls, url, date, tags, section }: Page,
  fields: TextField[],
): SavedPage | undefined {
  const flat = (text = ''): string => text.replaceAll(BREAK, ' ').trim();
  const [title, headings, summary, content] = texts;
  const others = fields
    .map(({ names, role }, at) => ({ name: names[0], role, text: flat(texts[at]) }))
    .filter(({ role }, at) => at > CONTENT && role !== 'tags' && role !== 'section');
  const more = Object.fromEntries(others.map(({ name, text }) => [name, text]));
  const page = { url, date, tags, section, title: flat(title), summary: flat(summary) };
  if (!sectionUrls) {
    return toPage({ ...page, content: flat(content), more: { ...more, headings: flat(headings) } });
  }
  const [titles, contents] = [headings.split(BREAK), content.split(BREAK)];
  const sections = sectionUrls.map((url, at) => ({
    url,
    title: titles[at],
    content: contents[at],
  }));
  const introduction = sections[0].title ? undefined : sections.shift();
  return toPage({ ...page, content: introduction?.content, sections, more });
}

/**
 * Reads any source that `openIndex` takes into `SavedPage`s. A site is searched in that form
 * whether or not it is saved, so both give the same results.
 */
export async function readIndex(source: Source, options: IndexOptions = {}): Promise<IndexContent> {
  const sources = await readSources(source, { ...options, fetch: gatedFetch });
  const pieces = sources
    .filter((each) => each.kind === 'pieces')
    .map(({ name, url, manifest }) => ({ url, manifest: checkManifest(manifest, name) }));
  const datasets = sources.filter((each) => each.kind === 'records');
  const collection = await collect(datasets, options);
  const pages = collection.pages.flatMap((page) => savedPage(page, collection.fields) ?? []);
  const pageCount = pieces.reduce((sum, { manifest }) => sum + manifest.size, pages.length);
  if (pageCount === 0) {
    const cause = `${sources[0].name} lists no pages with addresses.`;
    throw new SitesiftError('format', `${cause} Choose another index.`);
  }
  const warnings = datasets.flatMap((dataset) => dataset.warnings);
  const lang = languageTag(pieces[0]?.manifest.lang ?? collection.lang);
  return { pages, pageCount, lang, pieces, warnings };
}

/** Whether most pages have their text, and not just a summary. */
export function hasFullText(pages: SavedPage[]): boolean {
  const withText = pages.filter(
    ({ content, sections, summary = '' }) =>
      (content && content !== summary) ||
      sections?.some((part) => part.content) ||
      summary.length > MAX_SUMMARY_LENGTH,
  );
  return withText.length >= pages.length / 3;
}
