import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const APP_ID = 'TESTAPP123';
export const KEY = '0f3a9c1e5b7d4826a0c2e4f6b8d01357';

const ROUTE = /^(?:\/proxy)?\/1\/indexes\/([^/]+)\/(browse|batch|task)(?:\/(\d+))?$/;

/**
 * The indexing part of Algolia's search API, on loopback, after its published specification.
 *
 * A batch takes effect only once its task has been polled twice. `intercept(call, response)` may
 * answer a call itself by returning true. `calls` lists every call as `{ kind, path, body }`.
 */
export async function startAlgolia(initial, { recordLimit = 10_000 } = {}) {
  const service = {
    records: initial && new Map(initial.map((record) => [record.objectID, record])),
    calls: [],
    intercept: () => false,
    batches: () =>
      service.calls.filter(({ kind }) => kind === 'batch').map(({ body }) => body.requests),
  };
  const tasks = [];

  const kinds = {
    browse({ cursor, hitsPerPage = 1000 }) {
      if (!service.records) return [404, { message: 'Index does not exist' }];
      const from = cursor ? Number(atob(cursor)) : 0;
      const to = from + Math.min(hitsPerPage, 1000);
      const hits = [...service.records.values()].slice(from, to);
      const nbHits = service.records.size;
      return [200, { hits, nbHits, cursor: to < nbHits ? btoa(to) : undefined }];
    },
    batch({ requests }) {
      const big = requests.findIndex(
        ({ body }) => Buffer.byteLength(JSON.stringify(body)) > recordLimit,
      );
      if (big >= 0) return [400, { message: `Record at the position ${big} is too big` }];
      const objectIDs = requests.map(({ body }) => body.objectID);
      return [200, { taskID: tasks.push({ requests, polls: 0 }), objectIDs }];
    },
    task(_, taskID) {
      const task = tasks[taskID - 1];
      if (++task.polls < 2) return [200, { status: 'notPublished' }];
      service.records ??= new Map();
      for (const { action, body } of task.requests.splice(0)) {
        if (action === 'deleteObject') service.records.delete(body.objectID);
        else service.records.set(String(body.objectID), body);
      }
      return [200, { status: 'published' }];
    },
  };

  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname;
    const [, , kind, taskID] = ROUTE.exec(path) ?? [];
    const sent = await text(request);
    const parse = () => (sent ? JSON.parse(sent) : undefined);
    const call = { kind, path, body: parse() };
    service.calls.push(call);
    if (await service.intercept(call, response)) return;

    const { 'x-algolia-application-id': appId, 'x-algolia-api-key': key } = request.headers;
    const [status, reply] =
      appId === APP_ID && key === KEY
        ? (kinds[kind]?.(parse(), taskID) ?? [404, { message: 'Path not supported' }])
        : [403, { message: 'Invalid Application-ID or API key' }];
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(service, {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
