import { ask, type Visit } from '../messages.js';
import { visitOf } from '../visit.js';

/**
 * Has the background open the results that the reader chooses, since it can highlight them after
 * a popup has closed. No link of a site is followed by an extension's page itself.
 *
 * @param usual Where a plain click opens.
 */
export function openResults(
  host: HTMLElement,
  usual: Visit['where'],
  onOpened: (opened: Promise<void>, where: Visit['where']) => void,
): void {
  let where = usual;
  function noteClick(click: MouseEvent): void {
    const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const isAside = click.button === 1 || click.ctrlKey || click.metaKey || link?.target;
    where = isAside ? 'newBackgroundTab' : click.shiftKey ? 'newForegroundTab' : usual;
  }
  host.addEventListener('click', noteClick, { capture: true });
  host.addEventListener('auxclick', noteClick, { capture: true });
  host.addEventListener('sitesift-select', (event) => {
    event.preventDefault();
    onOpened(ask('open', { ...visitOf(event.detail.hit, event.detail.url), where }), where);
  });
}
