import { existsSync } from 'node:fs';
import { parse } from 'dotenv';
import { usageError } from '../command.js';
import { readText } from '../read-text.js';

export type Environment = Partial<Record<string, string>>;

export interface Account {
  appId: string;
  key: string;
  indexName: string;
  /** Replaces Algolia's own hosts. */
  host?: URL;
}

const ENV_FILE = '.env';
const REQUIRED = ['ALGOLIA_APP_ID', 'ALGOLIA_ADMIN_KEY', 'ALGOLIA_INDEX_NAME'];
/** A message may quote only part of the key. Shorter parts could be ordinary words. */
const KEY_PART = /[a-z\d]{8,}/gi;

/** The `ALGOLIA_` variables that have a value. The process's own win over those in `.env`. */
export function readEnvironment(): Environment {
  const fromFile = existsSync(ENV_FILE) ? parse(readText(ENV_FILE)) : {};
  return Object.fromEntries(
    [...Object.entries(fromFile), ...Object.entries(process.env)]
      .map(([name, value = '']) => [name, value.trim()] as const)
      .filter(([name, value]) => name.startsWith('ALGOLIA_') && value),
  );
}

/** Replaces the key, and any recognisable part of it, with `[key]`. */
export const redactKey = (text: string, key: string | undefined): string =>
  key
    ? text
        .replaceAll(key, '[key]')
        .replace(KEY_PART, (word) => (key.includes(word) ? '[key]' : word))
    : text;

function readHost(text: string): URL {
  const url = /^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text) && new URL(text);
  if (url) return url;
  throw usageError(
    'ALGOLIA_HOST must be a URL such as https://proxy.example.org/algolia, with no user or query.',
  );
}

export function readAccount(environment: Environment): Account {
  const missing = REQUIRED.filter((name) => !environment[name]);
  if (missing.length > 0) {
    throw usageError(`Set ${missing.join(', ')} in the environment or in ${ENV_FILE}.`);
  }
  const [appId, key, indexName] = REQUIRED.map((name) => environment[name]!);
  // The ID becomes part of the host name that the key is sent to, so it must be validated.
  if (!/^[\w-]+$/.test(appId)) {
    throw usageError('ALGOLIA_APP_ID is not an application ID. Copy it from the dashboard.');
  }
  const host = environment.ALGOLIA_HOST;
  return { appId, key, indexName, host: host ? readHost(host) : undefined };
}
