/** A query without the quotes around its phrases, for a message that puts it in quotes of its own. */
export const unquote = (query: string): string => query.replace(/["“”„]([^"“”]+)["“”]/g, '$1');
