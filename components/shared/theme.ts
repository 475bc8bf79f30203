import { css, type CSSResult } from 'lit';

/** Adds styles to an element's shadow root, or removes them. */
export function toggleStyles(
  { shadowRoot: root }: Element,
  styles: CSSResult,
  isOn: boolean,
): void {
  const sheet = styles.styleSheet!;
  if (!root || root.adoptedStyleSheets.includes(sheet) === isOn) return;
  const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
  root.adoptedStyleSheets = isOn ? [...others, sheet] : others;
}

/**
 * The tokens and resets of both elements. Styles read `--_name`, which is the site's
 * `--sitesift-name` or else a default.
 *
 * The defaults come from the inherited text colour, which is right on every page:
 * light text means a dark page, whether a media query, a class or `color-scheme` made it so.
 * `(l - 0.65) * 99` is far below 0 for dark text and far above 1 for light, so each `clamp` picks
 * one of its two ends.
 */
export const theme = css`
  :host {
    --_accent: var(--sitesift-accent, LinkText);
    --_muted: var(--sitesift-muted, currentColor);
    --_surface: var(--sitesift-surface, Canvas);
    --_border: var(--sitesift-border, color-mix(in srgb, currentColor 20%, transparent));
    --_tint: var(--sitesift-tint, color-mix(in srgb, currentColor 6%, transparent));
    --_radius: var(--sitesift-radius, 0.5em);
    display: block;
    color: var(--sitesift-text);
    line-height: 1.45;
  }

  @supports (color: oklch(from currentColor l c h)) {
    :host {
      --_accent: var(
        --sitesift-accent,
        oklch(from currentColor clamp(0.48, (l - 0.65) * 99, 0.8) 0.14 260)
      );
      --_muted: var(
        --sitesift-muted,
        oklch(from currentColor clamp(0.47, (l - 0.65) * 99, 0.78) c h)
      );
      --_surface: var(
        --sitesift-surface,
        oklch(from currentColor clamp(0.23, (0.65 - l) * 99, 1) 0 0)
      );
    }
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  button,
  input,
  select {
    margin: 0;
    color: inherit;
    font: inherit;
  }

  option {
    background: var(--_surface);
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
  }

  mark {
    border-radius: 0.2em;
    background: var(--sitesift-mark, color-mix(in srgb, var(--_accent) 16%, transparent));
    color: inherit;
    /* Grey text would be too faint on the tint. */
    color: oklch(from currentColor clamp(0.25, (l - 0.65) * 99, 0.96) c h);
  }

  /* Forced colours do not reach the strokes of icons or translucent backgrounds. */
  @media (forced-colors) {
    :host {
      --_muted: CanvasText;
    }

    mark {
      background: Mark;
    }
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
