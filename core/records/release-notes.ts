const VERSION = String.raw`v?\d+(\.\d+)+\w*`;
/** Such as `4.`, `E.3.` or `Appendix E.` */
const SECTION = String.raw`((appendix|chapter) \w+[.:]? |(\d+|[a-z])(\.\d+)*\. )?`;
const PRODUCT = String.raw`(\S+ ){0,3}`;
const NOTES = '(release notes|change ?log|release history)';

// Other words count as a product's name only beside a version. Without one they may as well make
// a guide or a command: "Writing release notes", "git changelog".
const TITLE = new RegExp(
  `^${SECTION}(${[
    `(${PRODUCT}v?\\d\\S* )?${NOTES}`,
    `${PRODUCT}${NOTES} (for )?(\\S+ )?${VERSION}`,
    `what['’]s new in ${PRODUCT}${VERSION}`,
    `(\\S+ )?release ${VERSION}`,
    String.raw`v\d+\.\d+\.\d+`,
  ].join('|')})$`,
  'i',
);

/** Whether a page says in its title that it lists changes. Its URL proves nothing. */
export const isReleaseNotes = (title: string): boolean => TITLE.test(title);
