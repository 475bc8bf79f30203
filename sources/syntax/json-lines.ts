import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { isRecord } from '../../core/data/keys.js';
import { parseLooseJson } from './loose-json.js';

function parseLine(line: string, source: SourceInfo): unknown {
  try {
    return parseLooseJson(line, source);
  } catch (error) {
    if (error instanceof SitesiftError && error.code === 'format') return undefined;
    throw error;
  }
}

/** Parses one record from each line. Undefined if the text is not JSON Lines. */
export function parseJsonLines(text: string, source: SourceInfo): unknown[] | undefined {
  if (!/^\s*{[^\r\n]*[\r\n]\s*{/.test(text) || /^\s*{\s*[\r\n]|^[^\r\n]*\[\s*[\r\n]/.test(text)) {
    return undefined;
  }
  const lines = text.split(/\r\n?|\n/);
  const lineWarnings: string[] = [];
  const records: unknown[] = [];
  const broken: number[] = [];
  lines.forEach((line, at) => {
    if (!line.trim()) return;
    const record = line.includes('{') && parseLine(line, { ...source, warnings: lineWarnings });
    if (isRecord(record)) records.push(record);
    else broken.push(at + 1);
  });
  // Lines also fail if a string has a raw line break, and then the text parses as a whole.
  if (broken.length && (!records.length || parseLine(text, { ...source, warnings: [] }))) {
    return undefined;
  }
  source.warnings.push(...lineWarnings.slice(0, 1));
  if (broken.length) {
    source.warnings.push(
      `${source.name}: skipped ${broken.length} line(s) of broken JSON, first line ${broken[0]}.`,
    );
  }
  return records;
}
