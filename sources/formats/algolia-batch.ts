import type { Format } from '../types.js';
import { pick, pickText } from '../../core/data/keys.js';

/** The body of an Algolia batch request: each record is inside an operation. */
export const readAlgoliaBatch: Format = ({ records }) => ({
  records: records
    .filter((request) => !/^(delete|clear)/.test(pickText(request, 'action')))
    .map((request) => pick(request, 'body')),
});
