import type { ErrorCode } from '../core/errors.js';
import type { Hit, SearchResult } from '../core/types.js';

/** The `detail` of each event. All of them bubble out of shadow roots. */
export interface EventDetails {
  'sitesift-results': { query: string; result: SearchResult };
  /** `url` is that of the hit, or of the section that was chosen. */
  'sitesift-select': { query: string; hit: Hit; url: string };
  /** `code` is unset if the failure is not sitesift's own, such as one thrown by a custom back end. */
  'sitesift-error': { error: Error & { code?: ErrorCode } };
}

type Events = { [Type in keyof EventDetails]: CustomEvent<EventDetails[Type]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface GlobalEventHandlersEventMap extends Events {}
}

/** Returns false if a listener cancelled the event, which only `sitesift-select` allows. */
export function emit<Type extends keyof EventDetails>(
  target: Element,
  type: Type,
  detail: EventDetails[Type],
): boolean {
  const cancelable = type === 'sitesift-select';
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}
