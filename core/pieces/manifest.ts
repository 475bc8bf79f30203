import { isList, isRecord } from '../../sources/keys.js';
import { SitesiftError } from '../errors.js';
import { CONTENT } from '../records/collection.js';
import { FORMAT_VERSION, type Manifest } from './format.js';

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isUpTo =
  (most: number): Test =>
  (value) =>
    typeof value === 'number' && value >= 0 && value <= most;
const listOf =
  (test: Test): Test =>
  (value) =>
    isList(value) && value.every(test);
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isRecord(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const isManifest = shaped({
  size: isUpTo(2 ** 23),
  lang: isText,
  fields: (fields) =>
    listOf(shaped({ names: listOf(isText) }))(fields) && CONTENT in (fields as []),
  fieldBits: isUpTo(7),
  meanLengths: listOf(isUpTo(Infinity)),
  synonyms: listOf(isList),
  terms: shaped({ depth: isUpTo(8), keys: listOf(isText), names: listOf(isText) }),
  pages: isText,
  vocabulary: isText,
  attributes: listOf(shaped({ name: isText, column: isText })),
});

export function checkManifest(data: unknown, name: string): Manifest {
  const version = isRecord(data) && data.sitesift;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new SitesiftError(
      'format',
      `${name} has format ${version}, and this script reads up to ${FORMAT_VERSION}. Update sitesift.`,
    );
  }
  if (version === FORMAT_VERSION && isManifest(data)) return data as Manifest;
  throw new SitesiftError('format', `${name} is not a whole manifest. Run "sitesift index" again.`);
}
