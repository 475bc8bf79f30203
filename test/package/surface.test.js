import assert from 'node:assert/strict';
import { test } from 'node:test';
import { builtSurface, missingFrom, recordedSurface } from './surface/snapshot.js';

const [built, recorded] = [await builtSurface(), recordedSurface()];

const assertNone = (lines, advice) =>
  assert.ok(lines.length === 0, [advice, ...lines].join('\n  '));

test('nothing public has been removed or renamed', () => {
  assertNone(missingFrom(built, recorded), "Users' sites rely on these. Put them back:");
});

test('all that is public is recorded', () => {
  assertNone(
    missingFrom(recorded, built),
    'These are new. Hide them, or to keep them for good run `npm run surface` and commit:',
  );
});
