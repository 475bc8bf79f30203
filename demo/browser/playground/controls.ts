import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldSummary } from '../../../entries/core.js';
import type { Settings } from './tag.js';

/** The tags of the interface's translations, which the demo's build lists. */
declare const LANGUAGES: string[];

type Change = (change: Partial<Settings>) => void;

const ACCENTS = {
  Default: '',
  Rose: 'light-dark(#b4235a, #ff8fb8)',
  Green: 'light-dark(#0b6e4f, #6ee7b7)',
};
const RADII = { Square: '0', Default: '', Round: '1.1em' };
const MODES: Record<string, string> = {
  ranked: 'Word forms, typos and operators, best first.',
  substring: "The whole query as typed, in the file's order.",
  fuzzy: 'Fuse.js, for short records.',
};

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Radio buttons in a row. `options` are values, or values by their labels. */
export function choice<Value extends string>(
  legend: string,
  options: Value[] | Record<string, Value>,
  current: string,
  choose: (value: Value) => void,
): TemplateResult {
  const entries = Array.isArray(options) ? options.map((it) => [it, it]) : Object.entries(options);
  const buttons = entries.map(
    ([label, value]) =>
      html`<label>
        <input
          type="radio"
          name=${legend}
          .checked=${live(value === current)}
          @change=${() => choose(value)}
        />
        ${label}
      </label>`,
  );
  return html`<fieldset>
    <legend>${legend}</legend>
    <div class="segments">${buttons}</div>
  </fieldset>`;
}

function fieldChoice(
  key: 'facets' | 'ranges',
  fields: FieldSummary[],
  settings: Settings,
  change: Change,
): unknown {
  const chosen = settings[key];
  const toggle = (name: string): void =>
    change({
      [key]: chosen.includes(name) ? chosen.filter((it) => it !== name) : [...chosen, name],
    });
  const boxes = fields.map(
    ({ name }) =>
      html`<label>
        <input
          type="checkbox"
          .checked=${live(chosen.includes(name))}
          @change=${() => toggle(name)}
        />
        ${name}
      </label>`,
  );
  if (boxes.length === 0) return nothing;
  return html`<fieldset>
    <legend>${key === 'facets' ? 'Facets' : 'Ranges'}</legend>
    <div class="chips">${boxes}</div>
  </fieldset>`;
}

function catalogueControls(
  settings: Settings,
  fields: FieldSummary[],
  change: Change,
): TemplateResult {
  const usable = fields.filter(({ role, filled }) => role !== 'title' && filled > 0);
  const measures = usable.filter(({ type }) => type === 'number' || type === 'date');
  const groups = usable.filter((field) => !measures.includes(field));
  return html`
    ${choice('View', ['grid', 'list', 'table'], settings.view, (view) => change({ view }))}
    ${fieldChoice('facets', groups, settings, change)}
    ${fieldChoice('ranges', measures, settings, change)}
    <p class="note">With none checked, they are chosen from the data.</p>
  `;
}

function languageMenu(current: string, change: Change): TemplateResult {
  const names = new Intl.DisplayNames('en', { type: 'language' });
  const options = LANGUAGES.map((tag) => [tag, names.of(tag) ?? tag])
    .sort(([, a], [, b]) => a.localeCompare(b))
    .map(([tag, name]) => html`<option value=${tag} .selected=${tag === current}>${name}</option>`);
  return html`<label class="field">
    Language
    <select name="lang" @change=${(event: Event) => change({ lang: valueOf(event) })}>
      <option value="">The page's own</option>
      ${options}
    </select>
  </label>`;
}

export function renderControls(
  settings: Settings,
  fields: FieldSummary[],
  change: Change,
): TemplateResult {
  const { element, presentation, mode, lang, accent, radius } = settings;
  return html`
    ${choice('Element', ['site-search', 'filter-list'], element, (element) => change({ element }))}
    ${
      element === 'site-search'
        ? choice('Presentation', ['inline', 'dropdown', 'modal'], presentation, (presentation) =>
            change({ presentation }),
          )
        : catalogueControls(settings, fields, change)
    }
    ${choice('Mode', Object.keys(MODES), mode, (mode) => change({ mode }))}
    <p class="note">${MODES[mode]}</p>
    ${languageMenu(lang, change)}
    ${choice('Accent', ACCENTS, accent, (accent) => change({ accent }))}
    ${choice('Corners', RADII, radius, (radius) => change({ radius }))}
  `;
}
