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

const VERSION_NAME = /(^| )(versions?|ver|semver|firmware)( number| no)?$/;
/** A release is known by its version or by its day. */
const RELEASE_NAME = /(^| )releases?( number| no)?$/;
const AMOUNT_NAME = /(^| )(price|cost|amount|total|rating|score|weight)s?( |$)/;
const [DAY, MONTH, YEAR] = ['(0?[1-9]|[12]\\d|3[01])', '(0?[1-9]|1[0-2])', '[12]\\d{3}'];
const DOTTED_DATE = new RegExp(`^(${DAY}\\.${DAY}\\.${YEAR}|${YEAR}\\.${MONTH}\\.${DAY})$`);
const SHORT_DATE = new RegExp(`^${DAY}\\.${DAY}\\.\\d\\d$`);
/** With a decimal point, or with points between the thousands. */
const NUMBER = /^(\d+(\.\d+)?|[1-9]\d{0,2}(\.\d{3})+)$/;
/** One mistyped value must not turn a long list of numbers into versions. */
const MIN_PROVEN_SHARE = 0.1;

/**
 * Whether a field holds versions. `1.10` alone may be a price and `10.1.2020` a date, so the field's
 * name must say so, or some of its values must be versions that are neither.
 */
export function holdsVersions(name: string, values: readonly Value[]): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|[._-]/g, ' ').toLowerCase();
  const versions = values.filter(parseVersion);
  if (versions.length < values.length / 2) return false;
  const written = versions.filter(
    (value): value is string => typeof value === 'string' && /\D/.test(value),
  );
  if (VERSION_NAME.test(words)) return written.length > 0;

  const undated = written.filter((text) => !DOTTED_DATE.test(text));
  const isMostlyDates = written.length - undated.length > values.length / 2;
  if (RELEASE_NAME.test(words) && !isMostlyDates) return undated.length > 0;
  // Among dates, `1.2.24` is one more.
  const proven = undated.filter(
    (text) => !NUMBER.test(text) && !(isMostlyDates && SHORT_DATE.test(text)),
  ).length;
  return proven > 0 && proven >= versions.length * MIN_PROVEN_SHARE && !AMOUNT_NAME.test(words);
}
