import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const KEY = 'c0ffee00c0ffee00c0ffee00c0ffee42';

export const refuse = (status, body) => {
  throw Object.assign(new Error('Refused'), { status, body });
};

/**
 * Runs `answer(url, { headers, body })` on a loopback origin of its own, with CORS. `faults` is a
 * queue for the next requests: `{ status, headers, body }`, or `{ hold: true }` never to answer.
 * `fault` applies to all. The service emits `held`, and `dropped` when that client hangs up.
 */
export async function startService(answer) {
  const service = Object.assign(createServer(), { requests: [], faults: [], fault: undefined });
  service.on('request', async (request, response) => {
    const send = (status, body, headers) =>
      response
        .writeHead(status, {
          'access-control-allow-origin': '*',
          'access-control-allow-headers': '*',
          'access-control-expose-headers': 'retry-after, x-ratelimit-remaining, x-ratelimit-reset',
          'content-type': typeof body === 'string' ? 'text/plain' : 'application/json',
          ...headers,
        })
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    if (request.method === 'OPTIONS') return send(204, '');

    const url = new URL(request.url, service.url);
    const body = await text(request);
    service.requests.push(decodeURIComponent(url.search) + url.pathname + body);
    const fault = service.faults.shift() ?? service.fault;
    if (fault?.hold) {
      response.on('close', () => service.emit('dropped'));
      return service.emit('held');
    }
    try {
      if (fault) send(fault.status, fault.body ?? { message: `Refused ${KEY}` }, fault.headers);
      else send(200, answer(url, { headers: request.headers, body }));
    } catch (error) {
      if (!error.status) throw error;
      send(error.status, error.body);
    }
  });
  await once(service.listen(0, '127.0.0.1'), 'listening');
  const { port } = service.address();

  return Object.assign(service, {
    port,
    url: `http://127.0.0.1:${port}`,
    reset: () => Object.assign(service, { requests: [], faults: [], fault: undefined }),
    stop: () => service.close().closeAllConnections(),
  });
}
