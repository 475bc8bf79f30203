import { lowerBound } from '../postings/lower-bound.js';
import type { PageReader } from '../postings/types.js';
import type { Occurrence, Occurrences } from '../ranking/occurrences.js';
import { inverseFrequency, type Clause } from '../ranking/score.js';
import { SECTION_HEADING_WEIGHT } from '../ranking/tuning.js';
import {
  BREAK,
  CONTENT,
  HEADINGS,
  TITLE,
  type Page,
  type TextField,
} from '../records/collection.js';
import { fold } from '../text/fold.js';
import type { Hit } from '../types.js';
import { shownText } from './hit.js';
import { toParts, type Range } from './parts.js';
import { bestPassage, locate, type Passage } from './passage.js';

interface FoundSection {
  index: number;
  marksOf?(heading: string): Range[];
}

interface RankedSection extends FoundSection {
  /** The position at which its content starts. */
  start: number;
  passage: Passage;
}

/**
 * How much of the query each section has. A word counts for more the fewer sections have it, and one
 * that is in the page's title is taken to be in all of them.
 */
function coverages(found: Set<number>[], inTitle: Set<number>, clauses: Clause[], count: number) {
  const weights = clauses.map(({ idf }, clause) => {
    const having = found.filter((section) => section.has(clause)).length;
    return inTitle.has(clause) ? 0 : idf * inverseFrequency(having, count);
  });
  return found.map((section) =>
    weights.reduce((sum, weight, clause) => sum + +section.has(clause) * weight, 0),
  );
}

const clausesIn = (...lists: (Occurrence[] | undefined)[]): Set<number> =>
  new Set(lists.flatMap((list = []) => list.map(({ clause }) => clause)));

/** The sections that match: first those that cover most of the query, then by heading and passage. */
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
  const indexes = Object.keys({ ...headings.bySection, ...content.bySection }).map(Number);
  const found = indexes.map((index) =>
    clausesIn(headings.bySection[index], content.bySection[index]),
  );
  const coverage = coverages(found, clausesIn(occurrences[TITLE]), clauses, content.starts.length);

  return indexes
    .map((index, at) => {
      const inHeading = headings.bySection[index];
      const passage = bestPassage(content.bySection[index], clauses);
      const value = passage.value + SECTION_HEADING_WEIGHT * bestPassage(inHeading, clauses).value;
      const marksOf = (heading: string) => locate(heading, headings.starts[index], inHeading).marks;
      return {
        index,
        start: content.starts[index],
        coverage: coverage[at],
        value,
        passage,
        marksOf,
      };
    })
    .sort((a, b) => b.coverage - a.coverage || b.value - a.value);
}

/** @param found Best first. Unset if there were no words to match, so that every section does. */
export function withSections(
  hit: Hit,
  page: Page,
  fields: TextField[],
  found?: FoundSection[],
): Hit {
  const { sectionUrls } = page;
  if (!sectionUrls) return hit;
  const headings = shownText(page, fields, HEADINGS).split(BREAK);
  // The introduction, or a first heading that only repeats the title, is the page itself.
  const isPageItself = ({ index }: FoundSection) =>
    headings[index]
      ? index <= 1 && fold(headings[index]) === fold(hit.title)
      : sectionUrls[index] === hit.url;
  const listed = (found ?? sectionUrls.map((_, index): FoundSection => ({ index }))).filter(
    ({ index }) => index < sectionUrls.length,
  );
  const sections = listed
    .filter((section) => !isPageItself(section))
    .map((section) => {
      const [url, title] = [sectionUrls[section.index], headings[section.index]];
      return title
        ? { url, title, titleParts: toParts(title, section.marksOf?.(title) ?? []) }
        : { url, title: hit.title, titleParts: hit.titleParts };
    });
  const isBestAtTop = !found?.length || !listed[0] || isPageItself(listed[0]);
  return { ...hit, sections, matchUrl: isBestAtTop ? hit.url : sections[0].url };
}
