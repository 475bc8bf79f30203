import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { withDeadline } from '../../core/deadline.js';
import { SitesiftError } from '../../core/errors.js';
import type { Handler } from '../../server/handler.js';

export const PATHS = ['/api/search', '/api/search.php'];

/** How long requests in progress may take to finish when the server stops. */
const GRACE_SECONDS = 3;

interface Listener {
  origin: string;
  close(): Promise<void>;
}

/** Throws for what HTTP allows and `Request` does not, such as TRACE or a broken Host. */
function toRequest(message: IncomingMessage): Request {
  const { method, url = '', headers, headersDistinct } = message;
  const href = url.startsWith('/') ? `http://${headers.host ?? 'localhost'}${url}` : url;
  return new Request(href, {
    method,
    headers: Object.entries(headersDistinct).map(([name, values = []]) => [
      name,
      values.join(', '),
    ]),
    // If the handler stops reading a body, the connection must stay open for the error response.
    ...(method === 'POST' && {
      body: message.iterator({ destroyOnReturn: false }),
      duplex: 'half',
    }),
  } as RequestInit);
}

const errorResponse = (status: number, error: string): Response =>
  Response.json({ error }, { status, headers: { 'access-control-allow-origin': '*' } });

async function route(message: IncomingMessage, handler: Handler): Promise<Response> {
  let request: Request;
  try {
    request = toRequest(message);
  } catch {
    return errorResponse(400, 'The method, the address or the Host header is not valid.');
  }
  const isApi = PATHS.includes(new URL(request.url).pathname);
  return isApi
    ? handler(request)
    : errorResponse(404, `There is nothing here. Use ${PATHS[0]}?q=words.`);
}

function listenErrorMessage(
  { code, message }: NodeJS.ErrnoException,
  host: string,
  port: number,
): string {
  if (code === 'EADDRINUSE') {
    return `Port ${port} on ${host} is already in use. Choose another with --port, or --port 0 for any free one.`;
  }
  if (code === 'EACCES') return `Port ${port} needs privileges. Choose one from 1024 with --port.`;
  return `Cannot listen on ${host}: ${message}. Give --host an address of this computer.`;
}

async function close(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  await withDeadline({ seconds: GRACE_SECONDS }, () => closed).catch(() => {
    server.closeAllConnections();
    return closed;
  });
}

/** Starts an HTTP server that routes the API's paths to the handler. */
export async function listen(handler: Handler, host: string, port: number): Promise<Listener> {
  async function respond(message: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const response = await route(message, handler);
    const body = Buffer.from(await response.arrayBuffer());
    if (!server.listening || !message.complete) outgoing.setHeader('connection', 'close');
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
  }

  const server = createServer((message, outgoing) => void respond(message, outgoing));
  await once(server.listen(port, host), 'listening').catch((cause: Error) => {
    throw new SitesiftError('network', listenErrorMessage(cause, host, port), { cause });
  });
  const { address, port: actual } = server.address() as AddressInfo;
  return {
    origin: `http://${isIPv6(address) ? `[${address}]` : address}:${actual}`,
    close: () => close(server),
  };
}
