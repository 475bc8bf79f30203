import type { Format } from '../types.js';
import type { Getter } from '../../core/records/dataset.js';
import { pickText } from '../../core/data/keys.js';

/** The theme puts ` . ` after each block and ` | ` around each list item and cell. */
const content: Getter = (record) => pickText(record, 'content').replace(/(?<!\S)[.|](?: +|$)/g, '');

/** just-the-docs: a record for each heading, with the page's title in `doc`. */
export const readJustTheDocs: Format = () => ({
  keys: { title: 'doc', headings: 'title', content, relUrl: false },
  formats: { content: 'escaped' },
});
