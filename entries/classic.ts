/** The classic script. Its exports become the one global, `sitesift`. */
import alpine from '../alpine/plugin.js';

export { createStore, openIndex, SitesiftError } from './core.js';
export { FilterList, SiteSearch } from './sitesift.js';
export { alpine };

function registerWithAlpine(): void {
  const { Alpine } = globalThis as { Alpine?: Parameters<typeof alpine>[0] };
  if (Alpine) alpine(Alpine);
}

registerWithAlpine();
document.addEventListener('alpine:init', registerWithAlpine);
