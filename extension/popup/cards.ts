/** The notices and forms that the popup shows under the results. */
import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../core/text/amounts.js';
import type { Candidate } from '../discovery/rules.js';
import { requestAccess } from '../network/access.js';
import { PAGE_LIMITS } from '../sites/format.js';
import type { Job } from '../sites/jobs.js';
import { foldersOf, hostOf, labelOf } from '../urls.js';
import { button } from '../views/button.js';
import { renderJob } from '../views/job.js';
import type { PopupModel } from './model.js';

const DEFAULT_LIMIT = 500;

const card = (content: unknown): TemplateResult => html`<div class="card stack">${content}</div>`;

function form(
  model: PopupModel,
  submit: (value: (name: string) => string) => Promise<void>,
  content: unknown,
): TemplateResult {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement);
    model.runAction(() => submit((name) => data.get(name) as string));
  };
  return html`<form class="row" @submit=${onSubmit}>${content}</form>`;
}

function consentCard(model: PopupModel, candidate: Candidate): TemplateResult {
  const hosts = [...new Set(candidate.urls.map(hostOf))].join(' and ');
  return card(
    html`<h2>This page names an index on another site</h2>
      <p class="muted">Nothing has been fetched from ${candidate.urls.join(' and ')}.</p>
      <div>
        ${button(model, `Fetch it from ${hosts}`, () => model.choose(candidate), { kind: 'primary wraps' })}
      </div>`,
  );
}

function pasteForm(model: PopupModel): TemplateResult {
  const fields = html`<label class="grow">
      Address of a search index or feed
      <input
        name="url"
        required
        inputmode="url"
        spellcheck="false"
        placeholder="${model.state.page!.home}index.json"
      />
    </label>
    <button class="primary">Use</button>`;
  return card(form(model, (value) => model.paste(value('url')), fields));
}

function readForm(model: PopupModel): TemplateResult {
  const { page, saved } = model.state;
  const home = saved?.root ?? page!.home;
  const fields = html`<label class="grow">
      Pages under
      <select name="root">
        ${foldersOf(page!.url).map((folder) => html`<option value=${folder} ?selected=${folder === home}>${labelOf(folder)}</option>`)}
      </select>
    </label>
    <label>
      At most
      <select name="limit">
        ${PAGE_LIMITS.map((limit) => html`<option value=${limit} ?selected=${limit === DEFAULT_LIMIT}>${counted(limit, 'page')}</option>`)}
      </select>
    </label>
    <button class="primary">Read the site</button>`;
  return card(
    html`<h2>Read the site to search it</h2>
      <p class="muted">
        sitesift can fetch the pages by the sitemap or links, as far as robots.txt allows, and save
        their text on this computer${saved ? ' in place of the saved copy' : ''}.
      </p>
      ${form(model, (value) => model.read(value('root'), Number(value('limit'))), fields)}`,
  );
}

function jobCard(model: PopupModel, job: Job): TemplateResult {
  const { state, tab, runAction } = model;
  const context = {
    hasCopy: state.saved?.root === job.root,
    tabId: state.page && tab.id,
    runAction,
  };
  return card(
    html`${renderJob(job, context)}
      <p class="muted">
        You can close this popup. Leave the tab on this site, or
        ${button(model, 'allow reading without it', () => requestAccess([job.root]), { kind: 'quiet inline' })}.
      </p>`,
  );
}

function problemCard(model: PopupModel, problem: string): TemplateResult {
  const { needsAccess } = model.state;
  return card(
    html`<p class="problem" role="alert">${problem}</p>
      ${needsAccess && html`<div>${button(model, `Allow access to ${hostOf(needsAccess[0])}`, () => model.allow(needsAccess), { kind: 'wraps' })}</div>`}`,
  );
}

function choiceCard(model: PopupModel): TemplateResult {
  return card(
    html`<p class="muted">
      You chose the index for this site.
      ${button(model, 'Let sitesift find one', () => model.rediscover(), { kind: 'quiet inline' })}
    </p>`,
  );
}

export function renderCards(model: PopupModel): unknown[] {
  const { isDiscovering, isChosen, page, found, saved, crossOrigin, job, form, problem } =
    model.state;
  const hasNothing = !isDiscovering && !found && !saved && !job;
  const offersReading = !job && (form === 'read' || (hasNothing && !form));
  return [
    problem ? problemCard(model, problem) : nothing,
    isChosen && (form === 'paste' || hasNothing) ? choiceCard(model) : nothing,
    crossOrigin && !job ? consentCard(model, crossOrigin) : nothing,
    form === 'paste' ? pasteForm(model) : nothing,
    page && offersReading ? readForm(model) : nothing,
    job ? jobCard(model, job) : nothing,
  ];
}
