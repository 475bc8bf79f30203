import { ask, type Visit } from '../messages.js';
import { visitOf } from '../visit.js';

/**
 * Opens selected results through the background script, which can still highlight them after the
 * popup has closed. An extension page never follows a site's link itself.
 *
 * @param defaultWhere Where a plain click opens.
 */
export function openResults(
  host: HTMLElement,
  defaultWhere: Visit['where'],
  onOpened: (opened: Promise<void>, where: Visit['where']) => void,
): void {
  let where = defaultWhere;
  function onClick(click: MouseEvent): void {
    const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const isBackground = click.button === 1 || click.ctrlKey || click.metaKey || link?.target;
    where = isBackground ? 'newBackgroundTab' : click.shiftKey ? 'newForegroundTab' : defaultWhere;
  }
  host.addEventListener('click', onClick, { capture: true });
  host.addEventListener('auxclick', onClick, { capture: true });
  host.addEventListener('sitesift-select', (event) => {
    event.preventDefault();
    onOpened(ask('open', { ...visitOf(event.detail.hit, event.detail.url), where }), where);
  });
}
