import {
  isCount,
  isText,
  isTextList,
  isValue,
  listOf,
  mapOf,
  optional,
  shaped,
  type Check,
} from '../../core/data/checks.js';
import { isRecord } from '../../core/data/keys.js';
import { SitesiftError } from '../../core/errors.js';
import type { BackendResult } from './types.js';

const CHECKS: Partial<Record<keyof BackendResult, Check>> = {
  total: isCount,
  pages: optional(isCount),
  hits: listOf(
    shaped({
      record: isRecord,
      words: optional(isTextList),
      snippet: optional(isText),
      score: optional(Number.isFinite),
    }),
  ),
  facets: optional(mapOf(listOf(shaped({ value: isValue, count: isCount })))),
  ranges: optional(mapOf(optional(shaped({ min: optional(isValue), max: optional(isValue) })))),
  warnings: optional(isTextList),
};

/** A back end passes on what its service said, so nothing in its result is taken on trust. */
export function checkResult(result: Partial<BackendResult>, name: string): BackendResult {
  for (const [key, check] of Object.entries(CHECKS)) {
    if (check(result[key as keyof BackendResult])) continue;
    const cure = 'Check its address, and what it answers.';
    throw new SitesiftError('format', `${name} gave no valid "${key}". ${cure}`);
  }
  return result as BackendResult;
}
