import { SitesiftError } from '../../core/errors.js';
import { isList, isRecord } from '../../core/data/keys.js';
import { checkVersion, FORMAT_VERSION, toSite, type Site } from './format.js';

const FORMAT_NAME = 'sitesift-saved-sites';

export function writeBackup(sites: Site[]): Blob {
  const data = { format: FORMAT_NAME, version: FORMAT_VERSION, sites };
  return new Blob([JSON.stringify(data)], { type: 'application/json' });
}

/** The file may come from anyone, so every value in it is checked. */
export async function readBackup(file: File): Promise<Site[]> {
  const message = `${file.name} is not a whole file of saved sites. Choose one that Export wrote.`;
  let data: unknown;
  try {
    data = JSON.parse(await file.text());
  } catch (cause) {
    throw new SitesiftError('format', message, { cause });
  }
  if (!isRecord(data) || data.format !== FORMAT_NAME) throw new SitesiftError('format', message);
  checkVersion(data.version, file.name);
  if (!isList(data.sites)) throw new SitesiftError('format', message);
  return data.sites.map((site, at) => toSite(site, `Site ${at + 1} of ${file.name}`));
}
