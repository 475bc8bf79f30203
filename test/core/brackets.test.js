import assert from 'node:assert/strict';
import { test } from 'node:test';
import { symbolsOf } from '../../core/query/words.ts';
import { finds, indexOf, marked } from './helpers.js';

finds(
  'brackets that stand apart',
  [
    'Print {{ title }}',
    'Trim {{- title -}}',
    'Call {{< figure >}}',
    'Use {% if %}',
    'Pass {} or []',
    'Cut [...] or (??)',
    'Read x[0] in foo();',
  ],
  {
    '{{': [0, 1, 2],
    '}}': [0, 1, 2],
    '{{-': [1],
    '-}}': [1],
    '{{- trim -}}': [1],
    '{{<': [2],
    '>}}': [2],
    '{%': [3],
    '{}': [4],
    '[]': [4],
    '[...]': [5],
    '...': [5],
    '(??)': [5],
    'x[0]': [6],
    'foo();': [6],
  },
);

test('a single bracket, or one that touches a word, adds no term', () => {
  assert.deepEqual(symbolsOf('if (a) { b[c[0]] = [ 1 ]; f(); } see [2].'), ['=!']);
});

test('a run of brackets and signs is highlighted once', async () => {
  const { top } = await indexOf([{ title: 'Shortcodes', content: 'Write {{< figure >}} here' }]);
  assert.deepEqual(marked((await top('{{<')).snippet), ['{{<']);
  assert.deepEqual(marked((await top('}}')).snippet), ['}}']);
});
