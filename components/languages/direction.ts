import { css, type ReactiveElement } from 'lit';
import { languageOf } from '../../controller/language.js';
import { toggleStyles } from '../shared/theme.js';

const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;

/** `:dir()` ignores the CSS `direction`, so icons are mirrored by scaling them by `--_forward`. */
const rtlStyles = css`
  :host {
    --_forward: -1;
    direction: rtl;
  }
`;

/** Text keeps its own direction, or `C++` would read `++C`. It is still aligned to the right. */
const bidiStyles = css`
  [type='search'],
  [type='number'],
  [part~='snippet'] {
    text-align: -webkit-match-parent;
    text-align: match-parent;
    unicode-bidi: plaintext;
  }
  /* Firefox would draw no placeholder. */
  :placeholder-shown {
    unicode-bidi: normal;
  }
`;

export const isRightToLeft = (lang: string): boolean =>
  RIGHT_TO_LEFT_SCRIPTS.test(new Intl.Locale(lang).maximize().script ?? '');

const watched = new WeakSet<Element>();

/** Whether there is a `dir` on the element with the nearest `lang`, or on one inside that. */
function hasDirection(element: Element): boolean {
  const nearest = element.closest('[lang],[dir]');
  if (nearest) return nearest.hasAttribute('dir');
  const root = element.getRootNode();
  return root instanceof ShadowRoot && hasDirection(root.host);
}

function applyDirection(host: ReactiveElement): void {
  const isRtl = isRightToLeft(languageOf(host) ?? 'en');
  toggleStyles(host, bidiStyles, isRtl);
  toggleStyles(host, rtlStyles, isRtl && !hasDirection(host));
}

/** On each update, makes an element right-to-left if its language is and the page sets no `dir`. */
export function followDirection(host: ReactiveElement): void {
  if (!watched.has(host)) host.addController({ hostUpdate: () => applyDirection(host) });
  watched.add(host);
}
