const VERSION = String.raw`v?\d+(\.\d+)+\w*`;
/** A section's number, or a product's name, may come first. */
const LEAD = String.raw`(\S+ ){0,3}`;

const TITLE = new RegExp(
  `^(${[
    `${LEAD}release notes( (for )?(\\S+ )?${VERSION})?`,
    `(\\S+ )?(change ?log|release history)`,
    `what['’]s new in ${LEAD}${VERSION}`,
    `(\\S+ )?release ${VERSION}`,
    String.raw`v\d+\.\d+\.\d+`,
  ].join('|')})$`,
  'i',
);

/** Whether a page says in its title that it lists changes. Its URL proves nothing. */
export const isReleaseNotes = (title: string): boolean => TITLE.test(title);
