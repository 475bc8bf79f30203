import { counted } from '../../core/text/amounts.js';
import { createHandler, type Handler } from '../../server/handler.js';
import { isExpected, parseArguments, usageError } from '../command.js';
import { listen, PATHS } from '../serve/listen.js';
import { LiveIndex } from '../serve/live-index.js';
import { SOURCE_FLAGS, SOURCE_HELP } from '../settings.js';
import { locateIndex } from '../source.js';
import { note, print, warn } from '../terminal.js';

const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = '7700';

export const help = `Usage: sitesift serve <source> [options]

Answers GET /api/search?q=words with JSON, or with HTML for htmx and plain forms.
The source is a URL, an index file, a folder that \`sitesift index\` wrote, or a folder of HTML.
A file or a folder is loaded again when it changes.

  -p, --port <n>        0 takes any free port. Default: ${DEFAULT_PORT}
  --host <address>      0.0.0.0 lets other computers connect. Default: ${DEFAULT_HOST}
  --endpoint <url>      Where visitors reach the API, if a proxy changes its address
${SOURCE_HELP}`;

const FLAGS = {
  ...SOURCE_FLAGS,
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  endpoint: { type: 'string' },
} as const;

function readPort(text = DEFAULT_PORT): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw usageError(`--port is "${text}". Give a number from 0 to 65535.`);
}

function onError(error: unknown): void {
  if (isExpected(error)) warn(error.message);
  else console.error(error);
}

/** The listeners run once, so a repeated signal ends the process immediately. */
const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  if (positionals.length !== 1) throw usageError('Give one source: sitesift serve <source>');
  const port = readPort(flags.port);

  const live = new LiveIndex(locateIndex(positionals[0]), flags);
  await live.load();
  const handler: Handler = (request) => {
    const { index, fields } = live.current;
    return createHandler(index, { fields, endpoint: flags.endpoint, onError })(request);
  };
  // With an empty host, Node would listen on every interface.
  const server = await listen(handler, flags.host || DEFAULT_HOST, port);
  const stopped = stopSignal();
  print(`Serving ${counted(live.current.index.size, 'page')} at ${server.origin}${PATHS[0]}`);

  await Promise.race([stopped, live.watch()]);
  note('Stopping.');
  await server.close();
  // The watch, and any reload that it has begun, would keep the process alive.
  process.exit();
}
