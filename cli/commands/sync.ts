import { SitesiftError } from '../../core/errors.js';
import { counted } from '../../core/text/amounts.js';
import { parseArguments, parseCount, usageError } from '../command.js';
import { readSettings, SOURCE_FLAGS, SOURCE_HELP } from '../settings.js';
import { locateSource, loadRecords } from '../source.js';
import { readAccount, readEnvironment, redactKey, type Environment } from '../sync/environment.js';
import { isUnchanged, planChanges, type AlgoliaRecord, type Plan } from '../sync/plan.js';
import { readLocalIndex, type LocalIndex } from '../sync/records.js';
import { RemoteIndex } from '../sync/remote.js';
import { fitRecords } from '../sync/split.js';
import { print, printable, warn } from '../terminal.js';

/** The limit of Algolia's free plan. */
const RECORD_BYTES = 10_000;
const TIMEOUT_SECONDS = 30;

export const help = `Usage: sitesift sync [source] [options]

Makes an Algolia index hold the source's records, and sends only what has changed.
The source is a folder of HTML, or the file or URL of an index. Default: ALGOLIA_INDEX_FILE
Set ALGOLIA_APP_ID, ALGOLIA_ADMIN_KEY and ALGOLIA_INDEX_NAME in the environment or in .env.
ALGOLIA_HOST names a proxy to use in place of Algolia's hosts.

  --dry-run             Count the changes, and send none
  --max-record-bytes <n>
                        Split records that are larger. Default: ${RECORD_BYTES}
  --force               Go on although a part of the source could not be read
  --timeout <seconds>   How long to wait for each reply. Default: ${TIMEOUT_SECONDS}
${SOURCE_HELP}`;

const FLAGS = {
  ...SOURCE_FLAGS,
  'dry-run': { type: 'boolean' },
  'max-record-bytes': { type: 'string' },
  force: { type: 'boolean' },
  timeout: { type: 'string' },
} as const;

/** Refuses an incomplete source, since its missing records would be deleted from Algolia. */
function checkIsComplete({ records, problems }: LocalIndex, input: string, force = false): void {
  if (records.size === 0) {
    throw new SitesiftError('format', `${input} has no records. Nothing was sent.`);
  }
  if (problems.length > 0 && !force) {
    const advice = 'Mend it, or add --force to sync what was read and remove the rest.';
    throw new SitesiftError('format', `${input} was not read cleanly. Nothing was sent. ${advice}`);
  }
}

/** The same lines that atomic-algolia prints, because scripts may parse them. */
const countsOf = ({ added, updated, removed, unchanged }: Plan, indexName: string): string[] => [
  `[Algolia] Adding ${added.length} hits to ${indexName}`,
  `[Algolia] Updating ${updated.length} hits to ${indexName}`,
  `[Algolia] Removing ${removed.length} hits from ${indexName}`,
  `[Algolia] ${unchanged.length} hits unchanged in ${indexName}`,
];

async function sync(args: string[], environment: Environment): Promise<void> {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  const [input = environment.ALGOLIA_INDEX_FILE] = positionals;
  if (!input || positionals.length > 1) {
    throw usageError('Give one source, or set ALGOLIA_INDEX_FILE: sitesift sync <source>');
  }
  const limit = parseCount('max-record-bytes', flags['max-record-bytes']);
  const seconds = parseCount('timeout', flags.timeout) ?? TIMEOUT_SECONDS;
  const account = readAccount(environment);
  const redact = (text: string): string => redactKey(text, account.key);

  const local = await readLocalIndex(
    await loadRecords(locateSource(input), await readSettings(flags)),
  );
  [...local.problems, ...local.warnings].map(redact).forEach(warn);
  checkIsComplete(local, input, flags.force);

  const remote = new RemoteIndex(account, seconds * 1000);
  const remoteRecords = await remote.read();
  // A record that Algolia already has must be within the plan's limit, so it is not split.
  const isExempt = (record: AlgoliaRecord): boolean => !limit && isUnchanged(record, remoteRecords);
  const { fitted, splitCount } = fitRecords(local.records, limit ?? RECORD_BYTES, isExempt);
  const plan = planChanges(fitted, remoteRecords);

  for (const line of countsOf(plan, account.indexName)) print(printable(redact(line)));
  if (splitCount > 0) {
    print(`Split ${counted(splitCount, 'record')} to fit in ${limit ?? RECORD_BYTES} bytes.`);
  }
  if (flags['dry-run']) return print('This was a dry run: nothing was sent.');
  await remote.apply(plan);
  print(`${printable(redact(account.indexName))} is up to date.`);
}

export async function run(args: string[]): Promise<void> {
  const environment = readEnvironment();
  try {
    await sync(args, environment);
  } catch (error) {
    // A message may quote the key from a server's reply, or from a file given by mistake.
    if (error instanceof Error)
      error.message = redactKey(error.message, environment.ALGOLIA_ADMIN_KEY);
    throw error;
  }
}
