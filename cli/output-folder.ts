import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { SitesiftError } from '../core/errors.js';

export const MANIFEST = 'manifest.json';

/** Lists the files that sitesift wrote, one per line. No other file is ever removed. */
const OWNED_LIST = '.sitesift-files';

/** A name that cannot lead out of the folder. */
const PLAIN_NAME = /^(?!\.+$)[\w.-]+$/;

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

interface WriteReport {
  files: number;
  bytes: number;
  written: number;
  removed: number;
}

const readIfExists = (path: string): Buffer | undefined =>
  existsSync(path) ? readFileSync(path) : undefined;

/** Whether a file is a sitesift manifest. A web app manifest has the same name. */
export function isManifest(path: string): boolean {
  if (basename(path) !== MANIFEST) return false;
  try {
    const manifest = JSON.parse(readFileSync(path, 'utf8')) as object;
    return 'sitesift' in manifest;
  } catch {
    return false;
  }
}

/** Throws if writing to the folder would overwrite a file that sitesift did not write. */
export function checkOutputFolder(folder: string): void {
  if (existsSync(folder) && statSync(folder).isFile()) {
    throw new SitesiftError('option', `${folder} is a file. Give --out a folder.`);
  }
  const path = join(folder, MANIFEST);
  if (!existsSync(path) || isManifest(path)) return;
  throw new SitesiftError(
    'format',
    `${path} is not a sitesift index, so it was left alone. Give --out a folder of its own, such as ${join(folder, 'search')}, or remove that file.`,
  );
}

/**
 * Node's recursive `mkdir` loops forever in a folder that allows no subfolders, such as `/proc`.
 */
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (cause) {
    // Another run, such as for another language, may have just made it.
    if (existsSync(folder)) return;
    const { code } = cause as NodeJS.ErrnoException;
    const message = `The folder ${folder} cannot be made (${code}). Give --out a place that you may write to.`;
    throw new SitesiftError('format', message, { cause });
  }
}

/**
 * Writes an index to a folder. Pieces are named by their content and the manifest is replaced last,
 * so the previous index stays usable if the run is interrupted.
 */
export async function writeOutputFolder(
  folder: string,
  files: AsyncIterable<OutputFile>,
): Promise<WriteReport> {
  const listPath = join(folder, OWNED_LIST);
  const lines = readIfExists(listPath)?.toString().split(/\r?\n/) ?? [];
  const owned = new Set(lines.filter((name) => PLAIN_NAME.test(name)));
  const tempName = `.sitesift-${process.pid}.tmp`;

  /** Call this before writing a file, so that the next run can clean up after an interruption. */
  function markOwned(name: string): void {
    if (owned.has(name)) return;
    if (owned.size === 0) makeFolder(folder);
    appendFileSync(listPath, `\n${name}\n`);
    owned.add(name);
  }

  function writeAtomically(name: string, content: Uint8Array | string): void {
    markOwned(tempName);
    writeFileSync(join(folder, tempName), content);
    renameSync(join(folder, tempName), join(folder, name));
  }

  const current = new Set<string>();
  const report = { files: 0, bytes: 0, written: 0, removed: 0 };
  for await (const { name, bytes } of files) {
    if (current.has(name)) continue;
    current.add(name);
    report.files++;
    report.bytes += bytes.length;
    if (readIfExists(join(folder, name))?.equals(bytes)) continue;
    if (name === MANIFEST) checkOutputFolder(folder);
    markOwned(name);
    // A piece needs no atomic write: nothing refers to it yet, and the next run repairs it.
    if (name === MANIFEST) writeAtomically(name, bytes);
    else writeFileSync(join(folder, name), bytes);
    report.written++;
  }

  for (const name of owned) {
    if (current.has(name) || !existsSync(join(folder, name))) continue;
    rmSync(join(folder, name));
    report.removed++;
  }
  const kept = [...current].filter((name) => owned.has(name)).sort();
  writeAtomically(OWNED_LIST, kept.map((name) => `${name}\n`).join(''));
  return report;
}
