import { SitesiftError } from '../../core/errors.js';
import { pack } from './pack.js';
import { sizeOf, type AlgoliaRecord, type Records } from './plan.js';

/** The keys that every part needs in order to be shown as a result. */
const KEPT_WHOLE = /^(objectID|title|url|uri|href|(rel)?permalink)$/i;
/** Room for the number in a part's objectID. */
const SUFFIX_BYTES = '~99999'.length;
const MIN_PART_BYTES = 100;

type Divisible = string | unknown[];

/** Splits text after a space or a CJK full stop, or between characters if a word is too long. */
function divide(value: Divisible, maxBytes: number): Divisible[] {
  if (Array.isArray(value)) return pack(value, (item) => sizeOf(item) + ','.length, maxBytes);
  const sizeOfText = (text: string): number => sizeOf(text) - '""'.length;
  const words = value
    .split(/(?<=[\s。！？])/)
    .flatMap((word) => (sizeOfText(word) > maxBytes ? [...word] : word));
  return pack(words, sizeOfText, maxBytes).map((run) => run.join(''));
}

/** Spreads a record's longest texts and lists over several records. Each repeats the other keys. */
function split(record: AlgoliaRecord, limit: number): AlgoliaRecord[] {
  const longestFirst = Object.entries(record)
    .filter(
      (entry): entry is [string, Divisible] =>
        typeof entry[1] === 'string' || Array.isArray(entry[1]),
    )
    .filter(([key, value]) => !KEPT_WHOLE.test(key) && sizeOf(value) > limit / 10)
    .sort(([, a], [, b]) => sizeOf(b) - sizeOf(a));

  const rest = { ...record };
  const long: typeof longestFirst = [];
  for (const [key, value] of longestFirst) {
    if (sizeOf(rest) <= limit / 2) break;
    delete rest[key];
    long.push([key, value]);
  }

  const parts = long.flatMap(([key, value]) => {
    const maxBytes = limit - sizeOf({ ...rest, [key]: '' }) - SUFFIX_BYTES;
    return divide(value, Math.max(maxBytes, MIN_PART_BYTES)).map((part) => ({
      ...rest,
      [key]: part,
    }));
  });
  parts.slice(1).forEach((part, at) => (part.objectID += `~${at + 2}`));
  if (parts.length > 0 && parts.every((part) => sizeOf(part) <= limit)) return parts;
  throw new SitesiftError(
    'limit',
    `The record "${record.objectID}" has ${sizeOf(record)} bytes, and cannot be split into parts of ${limit}. Leave out its large values, or raise --max-record-bytes. Nothing was sent.`,
  );
}

/** Splits the records that are over the limit, unless they are exempt. */
export function fitRecords(
  records: Records,
  limit: number,
  isExempt: (record: AlgoliaRecord) => boolean,
): { fitted: Records; splitCount: number } {
  const fitted = new Map(records);
  const tooLarge = [...records.values()].filter(
    (record) => sizeOf(record) > limit && !isExempt(record),
  );
  for (const record of tooLarge) {
    fitted.delete(record.objectID);
    for (const part of split(record, limit)) {
      if (fitted.has(part.objectID)) {
        const cause = `A part of a long record needs the objectID "${part.objectID}", which is taken.`;
        throw new SitesiftError('format', `${cause} Give that record another. Nothing was sent.`);
      }
      fitted.set(part.objectID, part);
    }
  }
  return { fitted, splitCount: tooLarge.length };
}
