import { isRecord } from '../../../core/data/keys.js';
import { loadChunk } from '../../../core/load-chunk.js';
import { withEntityDecoder } from '../../entities.js';
import { pageUrl } from '../../locate.js';
import type { RecordSource, SourceContext } from '../../types.js';
import type { Backend } from '../types.js';
import { codeSearch } from './code-search.js';
import { readFiles } from './read-files.js';
import { Repository } from './repository.js';

const loadMarkdown = () => loadChunk('markdown', () => import('./markdown.js'));

/** Opens `github:OWNER/REPO`. Code search needs a token, so without a proxy the files are read. */
export async function openGitHub(
  url: string,
  context: SourceContext,
): Promise<Backend | RecordSource> {
  const repository = new Repository(url, context.fetch);
  const name = `The GitHub repository ${repository.id}`;
  if (repository.proxy) return codeSearch(repository, name, (await loadMarkdown()).readMarkdown);

  const [{ files, warnings }, { readMarkdown }] = await Promise.all([
    readFiles(repository, name, context.signal),
    loadMarkdown(),
  ]);
  const records = files.map(({ path, text }) => repository.recordOf(path, readMarkdown(text)));
  return withEntityDecoder<RecordSource>({
    kind: 'records',
    name: context.name,
    base: context.url ?? pageUrl(),
    records: records.filter(isRecord),
    formats: { content: 'text' },
    warnings,
  });
}
