import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { SitesiftError } from '../../core/errors.js';
import type { Handler } from '../../server/handler.js';

export const PATHS = ['/api/search', '/api/search.php'];

/** How long the requests in progress get, once the server is told to stop. */
const GRACE_MS = 3000;

interface Listener {
  origin: string;
  close(): Promise<void>;
}

/** Throws for what HTTP allows and `Request` does not, such as TRACE or a broken Host. */
function toRequest(message: IncomingMessage): Request {
  const { method, url = '', headers, headersDistinct } = message;
  const address = url.startsWith('/') ? `http://${headers.host ?? 'localhost'}${url}` : url;
  return new Request(address, {
    method,
    headers: Object.entries(headersDistinct).map(([name, values = []]) => [
      name,
      values.join(', '),
    ]),
    // A body that is refused part way must leave the connection open for the refusal.
    ...(method === 'POST' && {
      body: message.iterator({ destroyOnReturn: false }),
      duplex: 'half',
    }),
  } as RequestInit);
}

const refuse = (status: number, error: string): Response =>
  Response.json({ error }, { status, headers: { 'access-control-allow-origin': '*' } });

async function route(message: IncomingMessage, handler: Handler): Promise<Response> {
  let request: Request;
  try {
    request = toRequest(message);
  } catch {
    return refuse(400, 'The method, the address or the Host header is not valid.');
  }
  const isApi = PATHS.includes(new URL(request.url).pathname);
  return isApi ? handler(request) : refuse(404, `There is nothing here. Use ${PATHS[0]}?q=words.`);
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE') {
    return `Port ${port} on ${host} is already in use. Choose another with --port, or --port 0 for any free one.`;
  }
  if (code === 'EACCES') return `Port ${port} needs privileges. Choose one from 1024 with --port.`;
  return `Cannot listen on ${host}: ${message}. Give --host an address of this computer.`;
}

async function close(server: Server): Promise<void> {
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearTimeout(deadline);
}

/** Puts the handler on Node's server, at the API's paths and no others. */
export async function listen(handler: Handler, host: string, port: number): Promise<Listener> {
  async function respond(message: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const response = await route(message, handler);
    const body = Buffer.from(await response.arrayBuffer());
    if (!server.listening || !message.complete) outgoing.setHeader('connection', 'close');
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(body);
  }

  const server = createServer((message, outgoing) => void respond(message, outgoing));
  await once(server.listen(port, host), 'listening').catch((cause: Error) => {
    throw new SitesiftError('network', explain(cause, host, port), { cause });
  });
  const { address, port: actual } = server.address() as AddressInfo;
  return {
    origin: `http://${isIPv6(address) ? `[${address}]` : address}:${actual}`,
    close: () => close(server),
  };
}
