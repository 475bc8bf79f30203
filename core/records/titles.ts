import { keyId } from '../data/keys.js';
import type { Scheduler } from '../scheduler.js';
import {
  BREAK,
  CONTENT,
  HEADINGS,
  SUMMARY,
  TITLE,
  type Page,
  type TextField,
} from './collection.js';
import type { Field, Schema } from './schema.js';
import { flatten } from './values.js';

const MAX_TITLE_LENGTH = 200;
const MADE_UP_LENGTH = 80;

function fitness({ name, samples }: Field): number {
  const texts = flatten(samples).map(String);
  const variety = new Set(texts).size / Math.max(texts.length, samples.length);
  const length = texts.reduce((sum, text) => sum + text.length, 0) / texts.length;
  if (!(variety > 0.5) || length > MAX_TITLE_LENGTH || samples.some(Array.isArray)) return 0;
  // Among fields that differ in every record, the longer says more: a quote, not its author.
  return variety + (/title|name$/.test(keyId(name)) ? 1 : 0) + Math.min(length, 30) / 300;
}

/** For records with none of the usual keys, the field that best tells them apart is the title. */
export function guessTitle({ fields, roles }: Schema): void {
  const ranked = fields
    .filter(({ role, search, store }) => !role && search && store !== false)
    .map((field) => ({ field, fitness: fitness(field) }))
    .sort((a, b) => b.fitness - a.fitness);
  if (!ranked[0]?.fitness) return;
  const [{ field }] = ranked;
  // It stays a field of its own too, to be filtered by under its own name.
  fields.push((roles.title = { ...field, name: 'title', role: 'title' }));
  field.search = false;
}

function nameInUrl(url: string): string {
  const path = url.replace(/[?#].*/, '').replace(/(^|\/)index\.\w+$|\.html?$/, '');
  const name = path.split('/').findLast(Boolean) ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** For a page that has no title: the start of its text, else its URL, else any value. */
function makeUpTitle(page: Page, fields: TextField[]): string {
  const shown = page.texts.map((text, at) =>
    fields[at].store ? text.replaceAll(BREAK, ' ').trim() : '',
  );
  const text =
    [shown[HEADINGS], shown[SUMMARY], shown[CONTENT], nameInUrl(page.url), ...shown].find(
      Boolean,
    ) ?? String(flatten(Object.values(page.record))[0] ?? page.url);
  const characters = [...text.slice(0, MADE_UP_LENGTH * 4).replace(/\s+/g, ' ')];
  if (characters.length <= MADE_UP_LENGTH) return characters.join('');
  return `${characters
    .slice(0, MADE_UP_LENGTH)
    .join('')
    .replace(/ \S{0,20}$/, '')}…`;
}

export async function makeUpTitles(
  pages: Page[],
  fields: TextField[],
  scheduler: Scheduler,
): Promise<void> {
  for (const page of pages) {
    if (page.texts[TITLE]) continue;
    page.texts[TITLE] = makeUpTitle(page, fields);
    if (scheduler.shouldYield()) await scheduler.yield();
  }
}
