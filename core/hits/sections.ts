import { lowerBound } from '../postings/lower-bound.js';
import type { PageReader } from '../postings/types.js';
import type { Occurrence, Occurrences } from '../ranking/occurrences.js';
import type { Clause } from '../ranking/score.js';
import { BREAK, CONTENT, HEADINGS, type Page, type TextField } from '../records/collection.js';
import type { Hit } from '../types.js';
import { shownText } from './hit.js';
import { toParts, type Range } from './parts.js';
import { bestPassage, locate, type Passage } from './passage.js';

const HEADING_WEIGHT = 1.5;

interface FoundSection {
  index: number;
  marksOf?(heading: string): Range[];
}

interface RankedSection extends FoundSection {
  /** The position at which its content starts. */
  start: number;
  passage: Passage;
}

/** The sections that match, best first. */
export function rankSections(
  reader: PageReader,
  occurrences: Occurrences,
  clauses: Clause[],
): RankedSection[] {
  const [headings, content] = [HEADINGS, CONTENT].map((field) => {
    const breaks = clauses.length > 0 ? reader.breaksOf(field) : [];
    const bySection: Occurrence[][] = [];
    for (const found of occurrences[field] ?? []) {
      (bySection[lowerBound(breaks, found.position + 1)] ??= []).push(found);
    }
    return { bySection, starts: [0, ...breaks] };
  });

  return Object.keys({ ...headings.bySection, ...content.bySection })
    .map((key) => {
      const index = Number(key);
      const inHeading = headings.bySection[index];
      const passage = bestPassage(content.bySection[index], clauses);
      const value = passage.value + HEADING_WEIGHT * bestPassage(inHeading, clauses).value;
      const marksOf = (heading: string) => locate(heading, headings.starts[index], inHeading).marks;
      return { index, start: content.starts[index], value, passage, marksOf };
    })
    .sort((a, b) => b.value - a.value);
}

/** @param found Unset if there were no words to match, so that every section does. */
export function withSections(
  hit: Hit,
  page: Page,
  fields: TextField[],
  found?: FoundSection[],
): Hit {
  const { sectionUrls } = page;
  if (!sectionUrls) return hit;
  const headings = shownText(page, fields, HEADINGS).split(BREAK);
  const sections = (found ?? sectionUrls.map((_, index): FoundSection => ({ index })))
    .filter(({ index }) => index < sectionUrls.length)
    .map((section) => {
      const [url, title] = [sectionUrls[section.index], headings[section.index]];
      return title
        ? { url, title, titleParts: toParts(title, section.marksOf?.(title) ?? []) }
        : { url, title: hit.title, titleParts: hit.titleParts };
    });
  return { ...hit, sections };
}
