import type { Format } from '../dataset.js';
import { pick, pickText } from '../../core/data/keys.js';

/** The body of an Algolia batch request: each record is inside an operation. */
export const read: Format = ({ records }) => ({
  records: records
    .filter((request) => !/^(delete|clear)/.test(pickText(request, 'action')))
    .map((request) => pick(request, 'body')),
});
