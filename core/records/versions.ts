import type { Value } from '../types.js';

export interface Version {
  parts: number[];
  /** Such as `beta.2`, or `''` for a release. */
  prerelease: string;
}

const VERSION = /^v?(\d+(?:\.(?:\d+|x))*)(?:([-.]?)([a-z\d][a-z\d.-]*))??(?:\+[\w.-]+)?$/i;
/** Other letters after a number are more likely a unit, as in `1.5kg` or `2.5-inch`. */
const PRERELEASE = /^(alpha|beta|rc|pre|dev|next|canary|nightly|snapshot|[abm]\d)/i;
const MAX_LENGTH = 60;

/** Undefined if the value cannot be a version. A plain number can. */
export function parseVersion(value: Value): Version | undefined {
  const text = String(value);
  const [, release, separator, prerelease = ''] =
    (text.length <= MAX_LENGTH && VERSION.exec(text)) || [];
  if (!release) return undefined;
  // `2.x` stands for the newest of its line.
  const parts = release.split('.').map((part) => (/x/i.test(part) ? Number.MAX_VALUE : +part));
  const isSemantic = parts.length > 2 && separator === '-';
  const isKnown = (parts.length > 1 || /^v/i.test(text)) && PRERELEASE.test(prerelease);
  return !prerelease || isSemantic || isKnown ? { parts, prerelease } : undefined;
}

/** `1.2` is `1.2.0`, and a prerelease comes before its release. */
export function compareVersions(a: Version, b: Version, collator: Intl.Collator): number {
  for (let at = 0; at < a.parts.length || at < b.parts.length; at++) {
    const difference = (a.parts[at] ?? 0) - (b.parts[at] ?? 0);
    if (difference) return difference;
  }
  return +!a.prerelease - +!b.prerelease || collator.compare(a.prerelease, b.prerelease);
}

const VERSION_NAME = /(^| )(versions?|ver|semver|releases?|firmware)( number| no)?$/;
const AMOUNT_NAME = /(^| )(price|cost|amount|total|rating|score|weight)s?( |$)/;
const [DAY, MONTH, YEAR] = ['(0?[1-9]|[12]\\d|3[01])', '(0?[1-9]|1[0-2])', '[12]\\d{3}'];
const DOTTED_DATE = new RegExp(`^(${DAY}\\.${DAY}\\.${YEAR}|${YEAR}\\.${MONTH}\\.${DAY})$`);
/** With a decimal point, or with points between the thousands. */
const NUMBER = /^(\d+(\.\d+)?|[1-9]\d{0,2}(\.\d{3})+)$/;
/** One mistyped value must not turn a long list of numbers into versions. */
const MIN_PROVEN_SHARE = 0.1;

/**
 * Whether a field holds versions. `1.10` alone may be a price, so the field's name must say so, or
 * some of its values must be versions that are no numbers.
 */
export function holdsVersions(name: string, values: readonly Value[]): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[._-]/g, ' ').toLowerCase();
  const versions = values.filter((value) => parseVersion(value) && !DOTTED_DATE.test(`${value}`));
  if (versions.length < values.length / 2) return false;
  const written = versions.filter((value) => typeof value === 'string' && /\D/.test(value));
  if (VERSION_NAME.test(words)) return written.length > 0;
  const proven = written.filter((value) => !NUMBER.test(`${value}`)).length;
  return proven > 0 && proven >= versions.length * MIN_PROVEN_SHARE && !AMOUNT_NAME.test(words);
}
