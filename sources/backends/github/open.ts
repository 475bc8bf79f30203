import type { Backend } from '../types.js';
import type { DataRecord } from '../../../core/data/keys.js';
import type { SourceContext } from '../../types.js';
import { isRecord } from '../../../core/data/keys.js';
import { codeSearch } from './code-search.js';
import { readFiles } from './read-files.js';
import { Repository } from './repository.js';

/** Opens `github:OWNER/REPO`. Code search needs a token, so without a proxy the files are read. */
export async function openGitHub(
  url: string,
  context: SourceContext,
): Promise<Backend | DataRecord[]> {
  const repository = new Repository(url, context.fetch);
  const name = `The GitHub repository ${repository.id}`;
  if (repository.proxy) return codeSearch(repository, name);

  const { files, warnings } = await readFiles(repository, name, context.signal);
  context.warnings.push(...warnings);
  return files.map(({ path, text }) => repository.recordOf(path, text)).filter(isRecord);
}
