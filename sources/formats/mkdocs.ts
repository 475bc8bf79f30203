import type { Format } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { pick, pickText } from '../../core/data/keys.js';
import { fromRoot, locationOf, siteRoot } from './site-root.js';

/** Material marks the gaps between Chinese words with zero-width spaces. */
const withoutZeroWidthSpaces =
  (key: string): Getter =>
  (record) =>
    pickText(record, key).replaceAll('\u200b', '') || pick(record, key);

/** Before version 1, which added `config`, a location starts with a slash even under a sub-path. */
const legacyLocationOf: Getter = (record) =>
  fromRoot(pickText(record, 'location').replace(/^\//, ''));

/** MkDocs, whose text is plain, and Material for MkDocs 9, whose text and titles are HTML. */
export const readMkDocs: Format = ({ records, wrapper }, { url }) => {
  const config = pick(wrapper, 'config');
  const texts = records.map((record) => pickText(record, 'text')).filter(Boolean);
  const isMaterial =
    !!pick(config, 'pipeline') ||
    texts.filter((text) => /^<(p|pre|ul|ol|li)>[^]*>$/.test(text)).length > texts.length / 2;
  const languages = [pick(config, 'lang')].flat();
  return {
    base: siteRoot(url, 'search', 'mkdocs'),
    // With several languages, no one stemmer is right.
    lang: languages.length === 1 && typeof languages[0] === 'string' ? languages[0] : undefined,
    keys: {
      url: config ? locationOf : legacyLocationOf,
      title: withoutZeroWidthSpaces('title'),
      content: withoutZeroWidthSpaces('text'),
      location: false,
      // Material's `search.boost`, from a page's front matter.
      searchBoost: 'boost',
      boost: false,
    },
    formats: isMaterial
      ? { title: 'html', content: 'html' }
      : // Material before version 9 escapes its text, which then has none of these characters.
        { content: texts.some((text) => /[<>"]/.test(text)) ? 'text' : 'escaped' },
  };
};
