import type { Format } from '../types.js';

/** Docsy and Relearn have decoded their text, so a `&lt;` in it is what the author wrote. */
export const readUnescaped: Format = () => ({ formats: { content: 'text' } });
