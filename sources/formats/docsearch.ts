import type { Format, FormatResult } from '../types.js';
import { pick, pickText } from '../../core/data/keys.js';

const levelsOf = (record: unknown): string[] =>
  [0, 1, 2, 3, 4, 5, 6].map((level) => pickText(pick(record, 'hierarchy'), `lvl${level}`));

const INTERNAL_KEYS = [
  'hierarchy',
  'hierarchy_camel',
  'hierarchy_radio',
  'hierarchy_radio_camel',
  'content_camel',
  'type',
  'anchor',
  'docusaurus_tag',
];

/** An export of Algolia DocSearch. Level 0 is the part of the site, and level 1 the page. */
export const readDocSearch: Format = ({ records }): FormatResult => {
  if (!records.some((record) => levelsOf(record).some(Boolean))) return {};
  return {
    keys: {
      ...Object.fromEntries(INTERNAL_KEYS.map((key) => [key, false])),
      section: (record) => levelsOf(record)[0],
      title: (record) => levelsOf(record).slice(0, 2).findLast(Boolean),
      headings: (record) => levelsOf(record).slice(2).findLast(Boolean),
    },
    formats: { content: 'escaped' },
  };
};
