import { lowerBound } from '../postings/lower-bound.js';
import type { PageReader } from '../postings/types.js';
import type { Occurrence, Occurrences } from '../ranking/occurrences.js';
import type { Clause } from '../ranking/score.js';
import { CONTENT, HEADINGS, SUMMARY, TITLE, type TextField } from '../records/collection.js';
import { STRIDE, markerOf, termAt, tokenize } from '../text/tokenize.js';
import type { Hit, TextPart } from '../types.js';
import { allSections, shownText, toHit } from './hit.js';
import { firstText, toSnippet, type Range } from './parts.js';

/** About as many words as a snippet shows from its first match on. */
const PASSAGE_WORDS = 16;
const LEAD_WORDS = 10;
const HEADING_WEIGHT = 1.5;

/** The characters of each occurrence in a text that starts at position `first`, by position. */
function locate(text: string, first: number, occurrences: Occurrence[] = []) {
  const marks: Range[] = [];
  const words: Range[] = [];
  if (occurrences.length === 0) return { marks, words };

  const extras = new Map<string, Range>();
  tokenize(text, (start, end, position, from, to) => {
    if (!words[position]) words[position] = [from, to];
    else extras.set(`${position} ${termAt(start, end)}`, [from, to]);
  });
  for (const { position, variant } of occurrences) {
    const { term, span } = variant;
    const word = position >= first && position < first + words.length && words[position - first];
    if (!word) continue;
    const extra = term && markerOf(term) && extras.get(`${position - first} ${term}`);
    const last = term ? word : (words[position - first + span - 1] ?? words.at(-1));
    marks.push(extra || [word[0], last[1]]);
  }
  return { marks: marks.sort(([a], [b]) => a - b), words };
}

/** The run of words that matches most of the query, the earliest of equals. */
function bestPassage(occurrences: Occurrence[] = [], clauses: Clause[]) {
  let best = { value: 0, position: 0 };
  const qualities = new Uint8Array(clauses.length);
  occurrences.forEach(({ position }, first) => {
    let value = 0;
    let width = 0;
    qualities.fill(0);
    for (let i = first; i < occurrences.length; i++) {
      if (occurrences[i].position >= position + PASSAGE_WORDS) break;
      const { clause, variant } = occurrences[i];
      if (variant.quality <= qualities[clause]) continue;
      value += (variant.quality - qualities[clause]) * clauses[clause].rarity;
      width = occurrences[i].position - position;
      qualities[clause] = variant.quality;
    }
    value *= 1 - width / (20 * PASSAGE_WORDS);
    if (value > best.value) best = { value, position };
  });
  return best;
}

/** The sections that match, best first, each with its best passage. */
function rankSections(reader: PageReader, occurrences: Occurrences, clauses: Clause[]) {
  const split = (field: number) => {
    const list = occurrences[field] ?? [];
    const breaks = reader.page.sectionUrls && list.length > 0 ? reader.breaksOf(field) : [];
    const bySection: Occurrence[][] = [];
    for (const found of list)
      (bySection[lowerBound(breaks, found.position + 1)] ??= []).push(found);
    return { bySection, starts: [0, ...breaks] };
  };
  const headings = split(HEADINGS);
  const content = split(CONTENT);

  return Object.keys({ ...headings.bySection, ...content.bySection })
    .map((key) => {
      const index = Number(key);
      const inHeading = headings.bySection[index];
      const passage = bestPassage(content.bySection[index], clauses);
      const value = passage.value + HEADING_WEIGHT * bestPassage(inHeading, clauses).value;
      const marksOf = (heading: string) => locate(heading, headings.starts[index], inHeading).marks;
      return { index, value, passage, marksOf };
    })
    .sort((a, b) => b.value - a.value);
}

/** @param start Where the position's section starts. */
async function contentSnippet(
  reader: PageReader,
  start: number,
  position: number,
  occurrences?: Occurrence[],
): Promise<TextPart[]> {
  const from = Math.floor(Math.max(start, position - LEAD_WORDS) / STRIDE);
  const { text, hasMore } = await reader.read(from, Math.floor(position / STRIDE) + 3);
  const { marks, words } = locate(text, from * STRIDE, occurrences);
  const focus = words[position - from * STRIDE]?.[0] ?? firstText(text);
  return toSnippet(text, marks, focus, [from * STRIDE > start, hasMore]);
}

/** Turns a page and the places where it matches into a hit. */
export async function rankedHit(
  reader: PageReader,
  occurrences: Occurrences,
  clauses: Clause[],
  fields: TextField[],
): Promise<Hit> {
  const { page } = reader;
  const sections = rankSections(reader, occurrences, clauses);
  const summary = shownText(page, fields, SUMMARY);
  const inSummary = bestPassage(occurrences[SUMMARY], clauses);

  const [best] = sections;

  let snippet: TextPart[];
  // The author's own summary is shown unless the content matches better.
  const isSectionBetter = best && (!inSummary.value || best.passage.value > inSummary.value);
  if (fields[CONTENT].store && (!summary || isSectionBetter)) {
    const start = best?.index ? reader.breaksOf(CONTENT)[best.index - 1] : 0;
    const position = best?.passage.position || start;
    snippet = await contentSnippet(reader, start, position, occurrences[CONTENT]);
  } else {
    const { marks, words } = locate(summary, 0, occurrences[SUMMARY]);
    snippet = toSnippet(summary, marks, words[inSummary.position]?.[0] ?? 0);
  }

  return toHit(page, fields, {
    titleMarks: locate(page.texts[TITLE], 0, occurrences[TITLE]).marks,
    snippet,
    sections: clauses.length > 0 ? sections : allSections(page),
  });
}
