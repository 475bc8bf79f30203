import { readFileSync } from 'node:fs';
import { decode } from '../sources/syntax/encodings.js';
import { warn } from './terminal.js';

/** Reads a text file in any encoding. PowerShell, for one, writes UTF-16. */
export function readText(path: string): string {
  const warnings: string[] = [];
  const text = decode(readFileSync(path), { name: path, warnings });
  warnings.forEach(warn);
  return text;
}
