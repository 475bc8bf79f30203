import { css, html } from 'lit';
import { addStyles, overlayStyles } from './overlay.js';
import type { Context, Presentation } from './presentation.js';

const GAP = 6;
const MARGIN = 8;
/** With less room than this under the box, and more over it, the panel opens upwards. */
const MIN_HEIGHT = 200;

const styles = css`
  [part='dropdown'] {
    position: fixed;
    z-index: 1000;
    width: var(--sitesift-overlay-width, 30em);
    border-radius: calc(var(--_radius) * 1.25);
    margin: 0;
  }

  [part='dropdown']:not([hidden]) {
    display: flex;
  }
`;

/** Positions the popup next to the box, and keeps all of it in the viewport. */
function place(popup: HTMLElement, anchor: Element): void {
  const box = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const widest = clientWidth - 2 * MARGIN;
  // An on-screen keyboard shrinks only the visual viewport.
  const bottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
  const [below, above] = [bottom - box.bottom, box.top];
  const opensUp = below < MIN_HEIGHT && above > below;
  const { style } = popup;
  style.minWidth = `${Math.min(box.width, widest)}px`;
  style.maxWidth = `${widest}px`;
  style.maxHeight = `min(var(--sitesift-overlay-height, 34em), ${(opensUp ? above : below) - GAP - MARGIN}px)`;

  const { width, height } = popup.getBoundingClientRect();
  const starts = [box.left, box.right - width];
  if (getComputedStyle(anchor).direction === 'rtl') starts.reverse();
  const fits = (left: number): boolean => left >= MARGIN && left + width <= clientWidth - MARGIN;
  const left =
    starts.find(fits) ?? Math.max(MARGIN, Math.min(starts[0], clientWidth - MARGIN - width));
  style.inset = `${opensUp ? box.top - GAP - height : box.bottom + GAP}px auto auto ${left}px`;
}

/** The panel floats under the box, in the top layer, where no `overflow` of the site clips it. */
export function dropdown(
  { host, signal }: Context,
  siteInput?: () => HTMLInputElement | null,
): Presentation {
  const root = host.renderRoot;
  const popup = (): HTMLElement | null => root.querySelector('[popover]');
  const anchor = (): Element | null => siteInput?.() ?? root.querySelector('[part=box]');
  const reposition = (): void => {
    const [element, box] = [popup(), anchor()];
    if (element?.hidden === false && box) place(element, box);
  };
  const closeIfOutside = (event: Event): void => {
    const path = event.composedPath();
    if (!path.includes(host) && !path.includes(anchor()!)) host.open = false;
  };
  // Tab may leave the page altogether, and then nothing gets `focusin`. A mere blur must not close
  // the panel: that is how a phone's keyboard is put away to see the results.
  const closeIfTabbedAway = ({ key }: KeyboardEvent): void => {
    if (key !== 'Tab') return;
    setTimeout(() => {
      if (!host.matches(':focus-within') && !anchor()?.matches(':focus')) host.open = false;
    });
  };

  const options = { signal, capture: true, passive: true };
  addEventListener('pointerdown', closeIfOutside, options);
  addEventListener('focusin', closeIfOutside, options);
  addEventListener('keydown', closeIfTabbedAway, options);
  addEventListener('scroll', reposition, options);
  addEventListener('resize', reposition, options);
  visualViewport?.addEventListener('resize', reposition, options);
  addStyles(host, [overlayStyles, styles], signal);

  return {
    render: (box, panel, status) => [
      box,
      html`<div part="dropdown" class="overlay" popover="manual" tabindex="-1" hidden>
        ${panel}
      </div>`,
      status,
    ],
    updated(hasContent) {
      const element = popup()!;
      element.hidden = !(hasContent && host.open && anchor());
      if ('togglePopover' in element) element.togglePopover(!element.hidden);
      reposition();
    },
  };
}
