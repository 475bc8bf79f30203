import { counted } from '../../core/text/amounts.js';
import { createHandler, type Handler } from '../../server/handler.js';
import { isExpected, readArguments, usageError } from '../command.js';
import { listen, PATHS } from '../serve/listen.js';
import { LiveIndex } from '../serve/live-index.js';
import { SOURCE_FLAGS, SOURCE_HELP } from '../settings.js';
import { findIndex } from '../source.js';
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

/** A second signal of the same kind ends the process at once, as it would without this. */
const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = readArguments(args, FLAGS);
  if (positionals.length !== 1) throw usageError('Give one source: sitesift serve <source>');
  const port = readPort(flags.port);

  const live = new LiveIndex(findIndex(positionals[0]), flags);
  let edition = await live.load();
  const handler: Handler = (request) => {
    const { index, fields } = edition;
    return createHandler(index, { fields, endpoint: flags.endpoint, onError })(request);
  };
  // Node would take an empty host for every address.
  const server = await listen(handler, flags.host || DEFAULT_HOST, port);
  const stopped = stopSignal();
  print(`Serving ${counted(edition.index.size, 'page')} at ${server.origin}${PATHS[0]}`);

  await Promise.race([stopped, live.follow((next) => (edition = next))]);
  note('Stopping.');
  await server.close();
  // The watch, and any reload that it has begun, would keep the process alive.
  process.exit();
}
