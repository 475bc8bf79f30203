import type { ReactiveElement } from 'lit';
import { css } from '../shared/css.js';
import { languageOf } from '../../controller/language.js';

const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;

/** `:dir()` does not see this, so what must be mirrored is scaled by `--_forward`. */
const fromRight = css`
  :host {
    --_forward: -1;
    direction: rtl;
  }
`;

/** Text keeps its own direction, or `C++` would read `++C`, but lines up with the rest. */
const mixedText = css`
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

const directed = new WeakSet<Element>();

/** Whether the page gave a `dir` to the language: where it named it, or further in. */
function hasDirection(element: Element): boolean {
  const nearest = element.closest('[lang],[dir]');
  if (nearest) return nearest.hasAttribute('dir');
  const root = element.getRootNode();
  return root instanceof ShadowRoot && hasDirection(root.host);
}

function direct(host: ReactiveElement): void {
  const isFromRight = isRightToLeft(languageOf(host) ?? 'en');
  adopt(host, mixedText, isFromRight);
  adopt(host, fromRight, isFromRight && !hasDirection(host));
}

function adopt({ shadowRoot: root }: Element, sheet: CSSStyleSheet, isWanted: boolean): void {
  if (!root || root.adoptedStyleSheets.includes(sheet) === isWanted) return;
  const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
  root.adoptedStyleSheets = isWanted ? [...others, sheet] : others;
}

/** From now on, lays an element out from the right if its language asks for that and no `dir` does. */
export function followDirection(host: ReactiveElement): void {
  if (!directed.has(host)) host.addController({ hostUpdate: () => direct(host) });
  directed.add(host);
}
