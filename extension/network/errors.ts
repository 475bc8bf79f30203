import { SitesiftError } from '../../core/errors.js';
import { hostOf } from '../urls.js';

/** A request got no answer. */
export class UnreachableError extends SitesiftError {
  constructor(url: string, cause?: unknown) {
    const advice = 'Check the connection, and that sitesift has access to the site.';
    super('network', `${hostOf(url)} could not be reached. ${advice}`, { cause });
  }
}

/** A request was for an origin that is not allowed, or was redirected to an unknown one. */
export class BlockedError extends SitesiftError {
  constructor(url: string) {
    const advice = 'Open it in a tab, and paste the address that it ends at.';
    super(
      'http',
      `${url} leads to another address, which sitesift does not follow unasked. ${advice}`,
    );
  }
}

/** Whether the same request may succeed later. */
export const isTransientFailure = ({ status }: Response): boolean =>
  status >= 500 || status === 429;
