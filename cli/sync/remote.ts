import { searchClient, type BatchRequest, type SearchClient } from '@algolia/client-search';
import { SitesiftError } from '../../core/errors.js';
import { progress } from '../terminal.js';
import type { Account } from './environment.js';
import { pack } from './pack.js';
import { sizeOf, type AlgoliaRecord, type Plan, type Records } from './plan.js';

const BATCH_RECORDS = 1000;
const BATCH_BYTES = 5_000_000;
const BROWSE_PAGE_SIZE = 1000;
/** The client tries each host once, so a single proxy is listed this many times to get retries. */
const TRIES = 3;
/** Keys that Algolia adds to a record in its replies. */
const ANNOTATIONS = ['_highlightResult', '_snippetResult', '_rankingInfo', '_distinctSeqID'];

const KEY_ADVICE =
  'Check ALGOLIA_APP_ID, and that ALGOLIA_ADMIN_KEY may browse, add and delete records.';

/** What the client adds to its errors. */
interface ClientError extends Error {
  status?: number;
  stackTrace?: { response: { status: number; content: string } }[];
}

function adviceFor(status: number, message: string): string {
  if (status === 401 || status === 403) return KEY_ADVICE;
  if (status === 429) return 'A rate limit was reached. Try again later.';
  if (/too big/i.test(message)) return 'Set --max-record-bytes to the limit of your plan.';
  return status >= 500 ? 'Try again later.' : '';
}

/** Keeps only the message. The client's error also holds the request headers, with the key. */
function toSitesiftError(
  { name, message, status, stackTrace }: ClientError,
  outcome: string,
): SitesiftError {
  const last = name === 'RetryError' ? stackTrace?.at(-1)?.response : undefined;
  const code = status ?? last?.status;
  const detail = (last?.content ?? message).replace(/[.\s]+$/, '');
  const sentences = code
    ? [`Algolia answered with HTTP ${code}: ${detail}.`, adviceFor(code, detail)]
    : [
        `Algolia gave no usable answer: ${detail}.`,
        'Check the connection, ALGOLIA_APP_ID and --timeout.',
      ];
  return new SitesiftError(
    code ? 'http' : 'network',
    [...sentences, outcome].filter(Boolean).join(' '),
  );
}

/** Deletions come last, so that an interrupted run leaves no page missing. */
const requestsFor = ({ added, updated, removed }: Plan): BatchRequest[] => [
  ...added.map((body): BatchRequest => ({ action: 'addObject', body })),
  ...updated.map((body): BatchRequest => ({ action: 'updateObject', body })),
  ...removed.map(({ objectID }): BatchRequest => ({ action: 'deleteObject', body: { objectID } })),
];

/** One index at Algolia. */
export class RemoteIndex {
  readonly #client: SearchClient;
  readonly #indexName: string;

  constructor({ appId, key, indexName, host }: Account, timeoutMs: number) {
    const proxy = host && {
      protocol: host.protocol === 'http:' ? ('http' as const) : ('https' as const),
      url: host.host + host.pathname.replace(/\/+$/, ''),
      accept: 'readWrite' as const,
    };
    this.#indexName = indexName;
    this.#client = searchClient(appId, key, {
      // In Node, `connect` lasts until the reply begins, which for a large batch takes a while.
      timeouts: { connect: timeoutMs, read: timeoutMs, write: timeoutMs },
      ...(proxy && { hosts: Array.from({ length: TRIES }, () => proxy) }),
    });
  }

  /** Every record. An index that does not exist yet has none. */
  async read(): Promise<Records> {
    const records: Records = new Map();
    let cursor: string | undefined;
    try {
      do {
        const page = await this.#client.browse<AlgoliaRecord>({
          indexName: this.#indexName,
          browseParams: { cursor, hitsPerPage: BROWSE_PAGE_SIZE, attributesToRetrieve: ['*'] },
        });
        if (!Array.isArray(page?.hits)) throw new TypeError('The reply has no list of records');
        for (const record of page.hits) {
          for (const key of ANNOTATIONS) delete record[key];
          records.set(String(record.objectID), { ...record, objectID: String(record.objectID) });
        }
        progress(`Reading the remote index: ${records.size}`);
        ({ cursor } = page);
      } while (cursor);
    } catch (error) {
      const isAbsent = (error as ClientError).status === 404 && !cursor;
      if (!isAbsent) throw toSitesiftError(error as ClientError, 'Nothing was changed.');
    }
    return records;
  }

  /** Sends the changes, and waits until they can be searched. */
  async apply(plan: Plan): Promise<void> {
    const indexName = this.#indexName;
    const batches = pack(requestsFor(plan), sizeOf, BATCH_BYTES, BATCH_RECORDS);
    const tasks: number[] = [];
    try {
      for (const requests of batches) {
        progress(`Sending batch ${tasks.length + 1} of ${batches.length}`, true);
        tasks.push(
          (await this.#client.batch({ indexName, batchWriteParams: { requests } })).taskID,
        );
      }
      progress('Waiting for Algolia to index the changes', true);
      for (const taskID of tasks) await this.#client.waitForTask({ indexName, taskID });
    } catch (error) {
      const outcome = `Batches accepted: ${tasks.length} of ${batches.length}. The next run sends what is missing.`;
      throw toSitesiftError(error as ClientError, outcome);
    }
  }
}
