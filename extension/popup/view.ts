import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { counted } from '../../core/text/amounts.js';
import { rootOf } from '../discovery/discover.js';
import { hostOf, labelOf } from '../urls.js';
import { button } from '../views/button.js';
import { ageOf } from '../text.js';
import { renderCards } from './cards.js';
import type { PopupModel, PopupState } from './model.js';

function statusOf({ isDiscovering, page, found, saved, job, crossOrigin }: PopupState): string {
  if (isDiscovering) return 'Looking for an index…';
  if (found) {
    const text = found.isFullText ? 'full text' : 'summaries only';
    const kind = found.pieces.length > 0 ? 'in pieces' : text;
    return `${found.label} · ${counted(found.pageCount, 'page')} · ${kind}`;
  }
  if (saved) {
    const kind = saved.source.type === 'crawl' && saved.source.isPartial ? 'Partial' : 'Saved';
    return `${kind} copy · ${counted(saved.pages.length, 'page')} · ${ageOf(saved.savedAt)}`;
  }
  if (job) return 'You can search once the site is read';
  if (crossOrigin) return 'Index on another site · not fetched';
  return page ? 'No index found' : 'Not available on this page';
}

export function renderHeader(model: PopupModel): TemplateResult {
  const { state, tab } = model;
  const { found, saved, job, page, isDiscovering } = state;
  const root = found ? rootOf(found, tab.url) : (saved?.root ?? job?.root ?? page?.home);
  let action: unknown = nothing;
  if (found) action = button(model, 'Save', () => model.save());
  else if (saved) action = button(model, 'Refresh', () => model.refresh());
  return html`<img src="icon.svg" alt="" width="32" height="32" />
    <div class="grow">
      <h1>${root ? labelOf(root) : tab.url ? hostOf(tab.url) : 'sitesift'}</h1>
      <p id="status" class="muted" role="status" title=${found?.urls.join(' ') || nothing}>
        ${statusOf(state)}
      </p>
    </div>
    ${job || isDiscovering ? nothing : keyed(found ?? saved, action)}`;
}

export function renderUnavailable({ tab }: PopupModel): TemplateResult {
  const reason = tab.url
    ? 'It has not loaded, or the browser keeps extensions out of it, as it does with its own store.'
    : 'Browsers keep extensions out of their own pages, new tabs and local files.';
  return html`<h2>sitesift cannot read this page</h2>
    <p class="muted">${reason} Go to a website, or search your saved sites.</p>`;
}

export function renderFooter(model: PopupModel): TemplateResult {
  const { page, form, job, found, saved } = model.state;
  const toggle = (label: string, own: PopupState['form']): TemplateResult =>
    html`<button
      class="quiet"
      aria-expanded=${form === own}
      @click=${() => model.set({ form: form === own ? undefined : own })}
    >
      ${label}
    </button>`;
  const openLibrary = async (): Promise<void> => {
    await chrome.runtime.openOptionsPage();
    close();
  };
  return html`${renderCards(model)}
    <nav class="row" aria-label="More">
      ${page ? toggle('Paste an index URL', 'paste') : nothing}
      ${page && !job && (found || saved) ? toggle('Read the site instead', 'read') : nothing}
      ${button(model, 'Saved sites', openLibrary, { kind: 'quiet' })}
    </nav>`;
}
