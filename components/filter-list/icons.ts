import { html, type TemplateResult } from 'lit';

const PATHS = {
  search: 'M14 14l-3.5-3.5M12 7A5 5 0 1 1 2 7a5 5 0 0 1 10 0',
  filter: 'M2 4h12M4.5 8h7M6.5 12h3',
  close: 'M4 4l8 8M12 4l-8 8',
  down: 'M4 6l4 4 4-4',
  previous: 'M10 4L6 8l4 4',
  next: 'M6 4l4 4-4 4',
  arrow: 'M8 13V3M4 7l4-4 4 4',
};

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
