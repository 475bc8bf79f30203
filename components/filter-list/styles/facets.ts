import { css } from 'lit';

export const facetStyles = css`
  .facet + .facet {
    border-top: 1px solid var(--_border);
  }

  .facet > div {
    padding-bottom: 0.9em;
  }

  summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
    min-height: 2.85em;
    border-radius: var(--_radius);
    font-size: 0.9375em;
    font-weight: 600;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  summary .icon {
    color: var(--_muted);
  }

  [open] > summary .icon {
    rotate: 180deg;
  }

  .facet .control {
    min-height: 2.35em;
    padding-inline: 0.6em;
    font-size: 0.875em;
    text-overflow: ellipsis;
  }

  .facet [type='search'] {
    margin-bottom: 0.5em;
  }

  .options {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .options .options {
    padding-inline-start: 1.5em;
  }

  .option {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-height: 2em;
    margin-inline: -0.4em;
    padding-inline: 0.4em;
    border-radius: calc(var(--_radius) * 0.75);
    font-size: 0.9375em;
    cursor: pointer;
  }

  /* Each name has one line, so that a facet's height does not depend on which values it shows. */
  .name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .no-matches .name,
  .note {
    color: var(--_muted);
  }

  .note {
    margin: 0.3em 0;
    font-size: 0.875em;
  }

  .more {
    display: flex;
    justify-content: space-between;
  }

  .more :disabled {
    visibility: hidden;
  }

  [type='checkbox'] {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    outline-offset: 2px;
    cursor: inherit;
  }

  .histogram {
    display: flex;
    align-items: end;
    gap: 2px;
    height: 2.25em;
    margin-inline: 0.55em;
  }

  .histogram span {
    flex: 1;
    border-radius: 2px 2px 0 0;
    background: color-mix(in srgb, currentColor 13%, transparent);
  }

  .histogram .chosen {
    background: color-mix(in srgb, var(--_accent) 40%, transparent);
  }

  .slider {
    position: relative;
    height: 1.5em;
    margin-block: -0.65em 0.5em;
  }

  .slider::before,
  .slider::after {
    content: '';
    position: absolute;
    inset: calc(50% - 1.5px) 0.55em;
    border-radius: 2px;
    background: var(--_border);
  }

  .slider::after {
    inset-inline: calc(0.55em + (100% - 1.1em) * var(--_from))
      calc(0.55em + (100% - 1.1em) * (1 - var(--_to)));
    background: var(--_accent);
  }

  /* The two inputs lie on one track, and only their thumbs take the pointer. */
  [type='range'] {
    --_ring: 0 0 transparent;
    position: absolute;
    z-index: 1;
    inset: 0;
    width: 100%;
    height: 100%;
    outline: none;
    background: none;
    appearance: none;
    pointer-events: none;
  }

  [type='range']:focus-visible {
    --_ring: 0 0 0 2px var(--_surface), 0 0 0 4px var(--_accent);
  }

  [type='range'].on-top {
    z-index: 2;
  }

  [type='range']::-webkit-slider-thumb {
    box-sizing: border-box;
    width: 1.1em;
    height: 1.1em;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: var(--_ring);
    appearance: none;
    cursor: grab;
    pointer-events: auto;
  }

  [type='range']::-moz-range-thumb {
    box-sizing: border-box;
    width: 1.1em;
    height: 1.1em;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: var(--_ring);
    color: inherit;
    font: inherit;
    cursor: grab;
    pointer-events: auto;
  }

  .bounds {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5em;
  }

  .bounds.date {
    grid-template-columns: auto minmax(0, 1fr);
  }

  .date label {
    display: grid;
    grid-column: span 2;
    grid-template-columns: subgrid;
    align-items: center;
  }

  /* The icon is grey, because the page may be dark without telling the browser. */
  ::-webkit-calendar-picker-indicator {
    filter: invert(0.5);
  }

  [type='number'] {
    appearance: textfield;
  }

  [type='number']::-webkit-inner-spin-button {
    display: none;
  }

  @media (hover: hover) {
    .option:hover {
      background: var(--_tint);
    }
  }

  @media (pointer: coarse) {
    .option,
    .more button {
      min-height: 2.6em;
    }

    /* Safari zooms the page into an input with smaller text. */
    .facet .control {
      font-size: max(1em, 16px);
    }

    .histogram,
    .slider {
      font-size: 1.35em;
    }
  }

  @media (forced-colors: none) {
    [type='checkbox'] {
      border: 1px solid var(--_line);
      border-radius: calc(var(--_radius) / 2);
      appearance: none;
    }

    .no-matches [type='checkbox'] {
      border-color: var(--_border);
    }

    [type='checkbox']:is(:checked, :indeterminate) {
      border-color: transparent;
      background: var(--_accent);
    }

    [type='checkbox']:is(:checked, :indeterminate)::before {
      content: '';
      display: block;
      height: 100%;
      background: var(--_surface);
      clip-path: polygon(14% 53%, 25% 42%, 41% 58%, 75% 22%, 86% 33%, 41% 80%);
    }

    [type='checkbox']:indeterminate:not(:checked)::before {
      clip-path: inset(42% 20%);
    }
  }

  @media (forced-colors: active) {
    .histogram,
    .slider {
      --_accent: Highlight;
      --_border: GrayText;
      --_surface: Canvas;
      color: CanvasText;
      forced-color-adjust: none;
    }

    .histogram span {
      background: GrayText;
    }

    .histogram .chosen {
      background: Highlight;
    }
  }
`;
