import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FilterList } from '../../components/filter-list/filter-list.js';
import { counted, sizeText } from '../../core/text/amounts.js';
import type { SiteSummary } from '../sites/database.js';
import type { Job } from '../sites/jobs.js';
import { MERGED_FIELDS } from '../sites/search-data.js';
import { hostOf, labelOf } from '../urls.js';
import { button } from '../views/button.js';
import { renderJob } from '../views/job.js';
import { ageOf } from '../text.js';
import type { LibraryModel } from './model.js';

export async function focusBox(): Promise<void> {
  const list = document.querySelector<FilterList>('filter-list');
  await list?.updateComplete;
  list?.focus();
}

function sourceLabel({ root, source }: SiteSummary): string {
  if (source.type === 'crawl')
    return source.isPartial ? 'Read from some of its pages' : 'Read from its pages';
  const others = new Set(source.urls.map(hostOf).filter((host) => host !== hostOf(root)));
  return others.size > 0 ? `From an index on ${[...others].join(' and ')}` : 'From its own index';
}

function renderSite(
  model: LibraryModel,
  root: string,
  site?: SiteSummary,
  job?: Job,
): TemplateResult {
  const forSite = { subject: labelOf(root) };
  return html`<li class="site stack" aria-current=${root === model.state.only}>
    <div>
      <h3><a href=${root} target="_blank" rel="noreferrer">${labelOf(root)}</a></h3>
      ${
        site &&
        html`<p>
            ${counted(site.pageCount, 'page')} · ${sizeText(site.bytes)} · saved
            <time datetime=${site.savedAt} title=${new Date(site.savedAt).toLocaleString()}
              >${ageOf(site.savedAt)}</time
            >
          </p>
          <p class="muted">${sourceLabel(site)}</p>`
      }
    </div>
    ${job && renderJob(job, { hasCopy: !!site, runAction: model.runAction })}
    ${
      site &&
      html`<div class="row actions">
        ${button(model, 'Search', () => model.searchOnly(root).then(focusBox), forSite)}
        ${job ? nothing : button(model, 'Refresh', () => model.refresh(site), forSite)}
        ${button(model, 'Export', () => model.export(root), forSite)}
        ${button(model, 'Remove', () => model.remove(site), forSite)}
      </div>`
    }
  </li>`;
}

function renderSearch(model: LibraryModel): TemplateResult {
  const { only, searched, sites } = model.state;
  return html`<section class="stack" aria-labelledby="scope">
    <div class="row heading">
      <h2 id="scope" class="grow">Search ${only ? labelOf(only) : 'all sites'}</h2>
      ${only && button(model, 'Search all sites', () => model.searchOnly().then(focusBox))}
    </div>
    ${
      searched &&
      html`<filter-list
        view="list"
        limit="10"
        facets=${only ? '' : 'site'}
        show=${only ? '' : 'site'}
        sorts=""
        url-state
        placeholder="Search, even offline"
        lang=""
        .fields=${MERGED_FIELDS}
        .filters=${guard([only, sites?.length], () => ({}))}
        .data=${searched.data}
      ></filter-list>`
    }
  </section>`;
}

function renderSites(model: LibraryModel, sites: SiteSummary[]): TemplateResult {
  const { jobs } = model.state;
  const roots = [...new Set([...sites, ...jobs].map(({ root }) => root))];
  if (roots.length === 0) {
    return html`<div class="welcome stack">
      <h2>No saved sites yet</h2>
      <p class="muted">
        On any blog or documentation site, open sitesift from the toolbar and choose Save. You can
        then search it here, offline too, or from the address bar by typing <kbd>sift</kbd> and a
        space.
      </p>
    </div>`;
  }
  const bytes = sites.reduce((sum, site) => sum + site.bytes, 0);
  const find = <Item extends { root: string }>(items: Item[], root: string): Item | undefined =>
    items.find((item) => item.root === root);
  return html`<div class="columns">
    ${sites.length > 0 ? renderSearch(model) : html`<p class="muted">You can search once a site is read.</p>`}
    <section class="stack" aria-labelledby="sites">
      <h2 id="sites" class="row heading">
        ${counted(sites.length, 'site')}${bytes > 0 ? ` · ${sizeText(bytes)}` : ''}
      </h2>
      <ul class="sites stack">
        ${repeat(roots, String, (root) => renderSite(model, root, find(sites, root), find(jobs, root)))}
      </ul>
    </section>
  </div>`;
}

export function renderLibrary(model: LibraryModel): TemplateResult {
  const { sites, notice } = model.state;
  const importFile = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files![0];
    // Choosing the same file again must count as a change.
    input.value = '';
    if (file) model.runAction(() => model.import(file));
  };
  return html`<header class="row">
      <img src="icon.svg" alt="" width="32" height="32" />
      <h1 class="grow">Saved sites</h1>
      <input type="file" accept=".json,application/json" hidden @change=${importFile} />
      <button @click=${() => document.querySelector<HTMLElement>('[type=file]')!.click()}>
        Import
      </button>
      ${sites?.length ? button(model, 'Export all', () => model.export()) : nothing}
    </header>
    <main>
      <div id="notice" role="status">
        ${
          notice &&
          html`<div class="row">
            <p class=${notice.isProblem ? 'grow problem' : 'grow'}>${notice.text}</p>
            ${notice.undo && button(model, 'Undo', notice.undo)}
          </div>`
        }
      </div>
      ${sites && renderSites(model, sites)}
    </main>`;
}
