import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { isExpected } from '../command.js';
import type { Settings } from '../settings.js';

export interface Listing {
  /** From the site's folder, with `/` between the parts, in the same order on every system. */
  paths: string[];
  /** The folders that could not be read. */
  problems: string[];
}

const PAGE = /\.(html?|xhtml)$/i;
/** The site's own page for a missing one, or a language's. */
const ERROR_PAGE = /^([a-z]{2}(-\w+)?\/)?404(\/index)?\.html$/i;

/** A pattern that names a folder takes in all that is below it. */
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
 * Finds a site's pages. It follows links, but not round in a circle.
 *
 * @param out The index's folder. Its own page is taken for the search page, and left out.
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
