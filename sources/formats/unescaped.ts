import type { Format } from '../dataset.js';

/** Docsy and Relearn have decoded their text, so a `&lt;` in it is what the author wrote. */
export const read: Format = () => ({ formats: { content: 'text' } });
