import type { Format } from '../types.js';

const PLAIN_TEXT_ROLES = ['title', 'summary', 'content', 'tags', 'categories', 'section'];

/** What `sitesift sync` sent to Algolia is plain text already, so a `&lt;` in it is the author's. */
export const readSynced: Format = () => ({
  formats: Object.fromEntries(PLAIN_TEXT_ROLES.map((role) => [role, 'text'])),
});
