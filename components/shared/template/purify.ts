import DOMPurify from 'dompurify';

/** Parses a record's HTML, and drops whatever could run code or restyle the page. */
export const sanitize = (markup: string): DocumentFragment | null =>
  DOMPurify.sanitize(markup, {
    RETURN_DOM_FRAGMENT: true,
    // htmx and others run what they find in data-* attributes.
    ALLOW_DATA_ATTR: false,
    FORBID_TAGS: ['style', 'form', 'template'],
    FORBID_ATTR: ['style'],
  });
