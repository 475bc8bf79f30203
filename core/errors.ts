/**
 * - `network`: the request got no answer.
 * - `http`: the server answered with an error status.
 * - `format`: the content is not an index that can be read.
 * - `limit`: the input is larger than a stated limit.
 * - `option`: an option or a request is not valid.
 */
export type ErrorCode = 'network' | 'http' | 'format' | 'limit' | 'option';

/** Every failure of sitesift's own. The message names the cause and the cure. */
export class SitesiftError extends Error {
  override name = 'SitesiftError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
