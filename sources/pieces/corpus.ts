import { isText, isTextList } from '../../core/data/checks.js';
import { isUnsafeLink, resolveUrl } from '../../core/data/url.js';
import { SitesiftError } from '../../core/errors.js';
import { textReader } from '../../core/postings/text-reader.js';
import type { Corpus, PageReader, Term } from '../../core/postings/types.js';
import { CONTENT, HEADINGS } from '../../core/records/collection.js';
import { STRIDE } from '../../core/text/tokenize.js';
import { isPageList } from '../../core/pieces/checks.js';
import { BLOCK_CHECKPOINTS, type Manifest, type StoredPage } from '../../core/pieces/format.js';
import { jsonOf, type PieceLoader } from './loader.js';
import { readPostings } from '../../core/pieces/read-postings.js';
import { upgradeVersion1 } from '../../core/pieces/version-1.js';

/** Far longer than any real term. Without a limit, a damaged vocabulary could fill the memory. */
const LONGEST_TERM = 500;

const readText = jsonOf<string>(isText);
const readNames = jsonOf<string[]>(isTextList);
const readPages = jsonOf<StoredPage[]>(isPageList);

function readVocabulary(bytes: Uint8Array): string[] {
  let term = '';
  return readText(bytes)
    .split('\n')
    .map((line) => {
      term = term.slice(0, line.charCodeAt(0) - 48) + line.slice(1);
      if (term.length > LONGEST_TERM) throw new RangeError('A term is too long.');
      return term;
    });
}

/** An index may come from anywhere, so its links are checked again. */
function safeLink(link: string | undefined, base: string, isImage = false): string {
  const url = (link && resolveUrl(link, base)) || '';
  return isUnsafeLink(url, isImage) ? '' : url;
}

function pageReader(stored: StoredPage, loader: PieceLoader): PageReader {
  const { manifestUrl } = loader;
  const { strides, blocks, checkpoints = 0, ...page } = stored;
  const pageLink = (link: string) => safeLink(link, manifestUrl);
  return {
    page: {
      ...page,
      url: pageLink(page.url),
      sectionUrls: page.sectionUrls?.map(pageLink),
      image: safeLink(page.image, manifestUrl, true) || undefined,
    },
    breaksOf(field) {
      let position = 0;
      return (strides?.[field === HEADINGS ? 0 : 1] ?? []).map(
        (count) => (position += count * STRIDE),
      );
    },
    async read(from, to) {
      if (!blocks) return textReader(page.texts[CONTENT])(from, to);
      const block = Math.floor(from / BLOCK_CHECKPOINTS);
      const first = block * BLOCK_CHECKPOINTS;
      const read = textReader(
        block < blocks.length ? await loader.load(blocks[block], readText) : '',
      );
      return { ...(await read(from - first, to - first)), hasMore: to < checkpoints };
    },
  };
}

/** A corpus that fetches what each query needs. */
export function pieceCorpus(manifest: Manifest, loader: PieceLoader): Corpus {
  const { size, fields, fieldBits, meanLengths } = manifest;
  const lengthCodes = new Uint8Array(size << fieldBits);
  const stats = { size, fields, fieldBits, meanLengths, lengthCodes };
  const pageDirectory = () => loader.directory<number>(manifest.pages);
  // Every hit needs it, so it is fetched beside the first postings. A failure shows when it is used.
  pageDirectory().catch(() => {});
  const readTerms = (bytes: Uint8Array) => readPostings(bytes, stats, manifest.sitesift);
  let vocabulary: string[] | undefined;

  async function termsIn(ranges: [low: string, high: string][]): Promise<Term[]> {
    const runs = ranges.map((range) => loader.runsBetween(manifest.terms, ...range));
    const names = new Set((await Promise.all(runs)).flat().map(([, name]) => name));
    return (await Promise.all([...names].map((name) => loader.load(name, readTerms)))).flat();
  }

  const corpus: Corpus = {
    ...stats,
    async termsStartingWith(prefix) {
      const nearby = await termsIn([[prefix, `${prefix}\uffff`]]);
      return nearby.filter(({ text }) => text.startsWith(prefix));
    },
    async terms(texts) {
      const wanted = new Set(texts);
      const nearby = await termsIn([...wanted].map((text) => [text, text]));
      return nearby.filter(({ text }) => wanted.has(text));
    },
    async vocabulary() {
      const names = await loader.load(manifest.vocabulary, readNames);
      const runs = await Promise.all(names.map((name) => loader.load(name, readVocabulary)));
      return (vocabulary ??= runs.flat());
    },
    async open(id) {
      const [run] = await loader.runsBetween(await pageDirectory(), id, id);
      const page = run && (await loader.load(run[1], readPages))[id - run[0]];
      if (page) return pageReader(page, loader);
      throw new SitesiftError(
        'format',
        `${loader.manifestUrl} lacks a page. Run "sitesift index" again.`,
      );
    },
  };
  return manifest.sitesift === 1 ? upgradeVersion1(corpus, manifest) : corpus;
}
