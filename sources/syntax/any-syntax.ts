import { SitesiftError } from '../../core/errors.js';
import type { SourceInfo } from '../types.js';
import { decode } from './encodings.js';
import { parseJsonLines } from './json-lines.js';
import { parseLooseJson } from './loose-json.js';
import { XmlText } from './text.js';

const PROLOG = /^(?:\s|<\?[^>]*>|<!--[^]*?-->)*/;
const COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const HTML_PAGE = /^<(!doctype\s+html|html|head|body|meta|title|script|link|div|h1|p|pre|br)\b/i;
const ASSIGNMENT =
  /(?:=|\bexport\s+default|^[\w$.]+\(|\bObject\.assign\([\w$.]+,)\s*(?=[[{]|["'`][[{]|Object\.freeze\(|JSON\.parse\()/;

function refuse({ name }: SourceInfo, problem: string): never {
  throw new SitesiftError('format', `${name} ${problem}`);
}

/**
 * Reads whatever is not strict UTF-8 JSON: other encodings, JSON Lines, scripts and loose JSON.
 * XML is only decoded.
 */
export function parseAnySyntax(content: Uint8Array | string, source: SourceInfo): unknown {
  if (typeof content !== 'string') content = decode(content, source);
  // A template that includes a file with a byte-order mark leaves the mark in the middle.
  const text = content.replaceAll('\ufeff', '');
  const start = text.trimStart().slice(0, 4096);

  if (!start) refuse(source, 'is empty. Check the template that writes it.');
  if (start.includes('\0')) refuse(source, 'is a binary file, not JSON or XML. Check the address.');
  if (HTML_PAGE.test(start.replace(PROLOG, ''))) {
    refuse(
      source,
      'is an HTML page, not a JSON index. The server may answer with a page where a file is missing: check the address, and that the site publishes the index.',
    );
  }
  if (start.startsWith('<')) return new XmlText(text);

  const isJson = /^([[{]|"(?!use strict))/.test(start.replace(COMMENTS, ''));
  if (isJson) return parseJsonLines(text, source) ?? parseLooseJson(text, source);
  const assignment = ASSIGNMENT.exec(text);
  if (assignment) return parseLooseJson(text, source, assignment.index + assignment[0].length);
  refuse(
    source,
    `is not JSON or XML: it begins with ${JSON.stringify(start.slice(0, 30))}. Check the address.`,
  );
}
