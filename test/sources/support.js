import assert from 'node:assert/strict';
import { SitesiftError } from '../../core/errors.ts';
import { collect } from '../../core/records/collect.ts';
import { BREAK } from '../../core/records/collection.ts';
import { readSources } from '../../sources/read.ts';

export const bytesOf = (text) => new TextEncoder().encode(text);

export const load = async (source, options = {}) =>
  collect(await readSources(source, options), options);

/** A page as a test would write it: only what it has, and its sections as [url, heading, text]. */
function outline({ url, texts, sectionUrls, date, tags, section, image }) {
  const [title, headings, summary, content] = texts;
  const sections = sectionUrls?.map((link, at) => [
    link,
    headings.split(BREAK)[at],
    content.split(BREAK)[at],
  ]);
  if (sections) {
    assert.equal(headings.split(BREAK).length, sections.length);
    assert.equal(content.split(BREAK).length, sections.length);
  }
  const text = sections ? { sections } : { headings, content };
  const page = { url, title, summary, ...text, date, tags, section, image };
  return Object.fromEntries(Object.entries(page).filter(([, value]) => value?.length));
}

export const pagesOf = async (source, options) => (await load(source, options)).pages.map(outline);

export const pageOf = async (record, options) => (await pagesOf([record], options))[0];

export const titlesOf = ({ pages }) => pages.map(({ texts }) => texts[0]);

/** The searched fields beyond the four that every collection has. */
export const otherFieldsOf = ({ fields }) =>
  fields.slice(4).flatMap(({ names, search }) => (search ? names[0] : []));

export function valuesOf(collection, name) {
  const reader = collection.reader(name);
  return reader && collection.pages.map((_, page) => reader.valuesOf(page));
}

export const refuses = (promise, code, message) =>
  assert.rejects(promise, (error) => {
    assert.ok(error instanceof SitesiftError, error);
    assert.match(error.message, message);
    assert.equal(error.code, code);
    return true;
  });
