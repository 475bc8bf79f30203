import type { Dataset } from '../dataset.js';
import { download } from '../download.js';
import { SitesiftError } from '../../core/errors.js';
import { rankedFinder } from '../../core/modes/ranked.js';
import { createIndex } from '../../core/search.js';
import { loadStemmer } from '../../core/text/stemmers.js';
import type { IndexOptions, SearchIndex } from '../../core/types.js';
import type { Manifest } from '../../core/pieces/format.js';
import { readJson } from './loader.js';
import { checkManifest } from '../../core/pieces/manifest.js';
import { pieceShard, type Shard } from './shard.js';

/** One site's index in pieces, as last seen. */
interface Deploy {
  address: string;
  manifest: Manifest;
  shard: Shard;
}

/** The pages of the sources that are not in pieces. */
interface Others {
  shard?: Shard;
  warnings: string[];
}

function deployOf(data: unknown, address: string | undefined): Deploy {
  if (!address) {
    throw new SitesiftError(
      'option',
      'A manifest needs a baseUrl: the address that it is served at.',
    );
  }
  const manifest = checkManifest(data, address);
  return { address, manifest, shard: pieceShard(manifest, address) };
}

/** If the manifest cannot be had, the old one stays, and a search says what is wrong. */
async function latestOf(deploy: Deploy): Promise<Deploy> {
  try {
    const data = readJson((await download(deploy.address)).bytes);
    const isSame = JSON.stringify(data) === JSON.stringify(deploy.manifest);
    return isSame ? deploy : deployOf(data, deploy.address);
  } catch {
    return deploy;
  }
}

function unusedOptions({ mode = 'ranked', fields }: IndexOptions, address: string): string[] {
  const warnings: string[] = [];
  if (mode !== 'ranked') {
    warnings.push(`${address} is searched in ranked mode: ${mode} would need all of its text.`);
  }
  if (fields) {
    warnings.push(`The fields of ${address} are set by "sitesift index", not by the page.`);
  }
  return warnings;
}

const langOf = ([{ manifest }]: Deploy[], { lang }: IndexOptions): string => lang || manifest.lang;

async function indexOf(deploys: Deploy[], others: Others, options: IndexOptions) {
  const shards = [...deploys, others].flatMap(({ shard }) => shard ?? []);
  const { corpus, columns, describe } =
    shards.length > 1
      ? (await import('../../core/merge/shards.js')).mergeShards(shards)
      : shards[0];
  // The fields option is for the other sources, if there are any.
  const unused = others.shard ? { mode: options.mode } : options;
  const warnings = [...others.warnings, ...unusedOptions(unused, deploys[0].address)];
  const lang = langOf(deploys, options);
  const groups = [...deploys.map(({ manifest }) => manifest), options].flatMap(
    ({ synonyms }) => synonyms ?? [],
  );
  const synonyms =
    groups.length > 0
      ? (await import('../../core/query/synonyms.js')).readSynonyms(groups)
      : undefined;
  const find = rankedFinder(corpus, columns, await loadStemmer(lang, warnings), synonyms);
  return createIndex({ size: corpus.size, lang, warnings, find, columns, describe });
}

async function readOthers(
  datasets: Dataset[],
  options: IndexOptions,
  lang: string,
): Promise<Others> {
  return datasets.some(({ records }) => records.length)
    ? (await import('../../core/pieces/merge/records.js')).recordShard(datasets, options, lang)
    : { warnings: datasets.flatMap(({ warnings }) => warnings) };
}

/** After a stall, which is a download that was aborted, a second try would be a second long wait. */
const isWorthRetrying = (error: unknown): boolean =>
  error instanceof SitesiftError &&
  error.code !== 'option' &&
  (error.cause as Error | undefined)?.name !== 'AbortError';

/** Opens indexes in pieces, with any other sources as one. It follows each site across deploys. */
export async function openPieces(datasets: Dataset[], options: IndexOptions): Promise<SearchIndex> {
  const manifests = new Map(
    datasets.flatMap(({ base, manifest }) => (manifest ? [[base, manifest]] : [])),
  );
  let deploys = [...manifests].map(([address, manifest]) => deployOf(manifest, address));
  // Most such indexes have sections, whose code would otherwise cost a round trip of its own.
  import('../../core/hits/sections.js').catch(() => {});
  const rest = datasets.filter(({ manifest }) => !manifest);
  const others = await readOthers(rest, options, langOf(deploys, options));
  let index = await indexOf(deploys, others, options);

  async function followDeploys(): Promise<void> {
    const latest = await Promise.all(deploys.map(latestOf));
    if (latest.every((deploy, at) => deploy === deploys[at])) return;
    index = await indexOf(latest, others, options);
    deploys = latest;
  }

  return {
    get size() {
      return index.size;
    },
    describe: () => index.describe(),
    async search(request) {
      try {
        return await index.search(request);
      } catch (error) {
        if (!isWorthRetrying(error)) throw error;
        await followDeploys();
        return index.search(request);
      }
    },
  };
}
