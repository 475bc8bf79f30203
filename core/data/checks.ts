/** Describes the shape that data from outside must have. A schema library would outweigh its users. */
import { isList, isRecord } from './keys.js';

export type Check = (value: unknown) => boolean;

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isValue: Check = (value) =>
  isText(value) || typeof value === 'boolean' || Number.isFinite(value);

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

/** `Number` itself throws for an object with a key `toString`. */
export const toNumber = (value: unknown): number => (isValue(value) ? Number(value) : NaN);

export const below =
  (end: number): Check =>
  (value) =>
    isCount(value) && value < end;

export const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || value === null || check(value);

export const listOf =
  (check: Check): Check =>
  (value) =>
    isList(value) && value.every(check);

/** An object of any keys, whose values all pass. */
export const mapOf =
  (check: Check): Check =>
  (value) =>
    isRecord(value) && Object.values(value).every(check);

export function shaped(checks: Record<string, Check>): Check {
  const entries = Object.entries(checks);
  return (value) => isRecord(value) && entries.every(([key, check]) => check(value[key]));
}

export const isTextList = listOf(isText);
