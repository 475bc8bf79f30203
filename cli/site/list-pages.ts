import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { isExpected } from '../command.js';
import type { Settings } from '../settings.js';

interface Listing {
  /** Relative to the site's folder, with `/` separators, and sorted the same on every system. */
  paths: string[];
  /** The folders that could not be read. */
  problems: string[];
}

const PAGE = /\.(html?|xhtml)$/i;
/** The 404 page of the site, or of one of its languages. */
const ERROR_PAGE = /^([a-z]{2}(-\w+)?\/)?404(\/index)?\.html$/i;

/** A pattern that matches a folder also matches everything below it. */
function matcher(globs: string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '**');
  return picomatch(
    patterns.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nonegate: true },
  );
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

function isFolder(entry: Dirent, path: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  return realPath(path) !== undefined && statSync(path).isDirectory();
}

/**
 * Finds a site's pages. It follows symbolic links, and stops at cycles.
 *
 * @param out The index's folder. Its `index.html` is assumed to be the search page, and is skipped.
 */
export function listPages(
  root: string,
  { include, exclude }: Pick<Settings, 'include' | 'exclude'>,
  out?: string,
): Listing {
  const isIncluded = include.length > 0 ? matcher(include) : () => true;
  const isExcluded = matcher(exclude);
  const realOut = out && realPath(out);
  const listing: Listing = { paths: [], problems: [] };

  function visit(prefix: string, ancestors: string[]): void {
    const folder = join(root, prefix);
    const real = realpathSync(folder);
    if (ancestors.includes(real)) return;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const path = prefix + name;
      if (name.startsWith('.') || name === 'node_modules' || isExcluded(path)) continue;
      if (prefix && real === realOut && name === 'index.html') continue;
      try {
        if (isFolder(entry, join(folder, name))) visit(`${path}/`, [...ancestors, real]);
        else if (PAGE.test(name) && !ERROR_PAGE.test(path) && isIncluded(path)) {
          listing.paths.push(path);
        }
      } catch (error) {
        if (!isExpected(error)) throw error;
        listing.problems.push(`${path}: ${error.message}`);
      }
    }
  }

  visit('', []);
  listing.paths.sort();
  return listing;
}
