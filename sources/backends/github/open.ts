import type { Backend } from '../types.js';
import type { DataRecord, Origin } from '../../dataset.js';
import { isRecord } from '../../../core/data/keys.js';
import { codeSearch } from './code-search.js';
import { readFiles } from './read-files.js';
import { Repository } from './repository.js';

/** Opens `github:OWNER/REPO`. Code search needs a token, so without a proxy the files are read. */
export async function openGitHub(address: string, origin: Origin): Promise<Backend | DataRecord[]> {
  const repository = new Repository(address);
  const name = `The GitHub repository ${repository.id}`;
  if (repository.proxy) return codeSearch(repository, name);

  const { files, warnings } = await readFiles(repository, name, origin.signal);
  origin.warnings.push(...warnings);
  return files.map(({ path, text }) => repository.recordOf(path, text)).filter(isRecord);
}
