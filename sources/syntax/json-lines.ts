import { SitesiftError } from '../../core/errors.js';
import type { Origin } from '../dataset.js';
import { isRecord } from '../../core/data/keys.js';
import { parseLooseJson } from './loose-json.js';

function parseLine(line: string, origin: Origin): unknown {
  try {
    return parseLooseJson(line, origin);
  } catch (error) {
    if (error instanceof SitesiftError && error.code === 'format') return undefined;
    throw error;
  }
}

/** One record on each line. Undefined if the text is not of that kind. */
export function parseJsonLines(text: string, origin: Origin): unknown[] | undefined {
  if (!/^\s*{[^\r\n]*[\r\n]\s*{/.test(text) || /^\s*{\s*[\r\n]|^[^\r\n]*\[\s*[\r\n]/.test(text)) {
    return undefined;
  }
  const lines = text.split(/\r\n?|\n/);
  const repairs: string[] = [];
  const records: unknown[] = [];
  const broken: number[] = [];
  lines.forEach((line, at) => {
    if (!line.trim()) return;
    const record = line.includes('{') && parseLine(line, { ...origin, warnings: repairs });
    if (isRecord(record)) records.push(record);
    else broken.push(at + 1);
  });
  // A raw line break inside a string also breaks lines, but leaves the whole readable.
  if (broken.length && (!records.length || parseLine(text, { ...origin, warnings: [] }))) {
    return undefined;
  }
  origin.warnings.push(...repairs.slice(0, 1));
  if (broken.length) {
    origin.warnings.push(
      `${origin.name}: skipped ${broken.length} line(s) of broken JSON, first line ${broken[0]}.`,
    );
  }
  return records;
}
