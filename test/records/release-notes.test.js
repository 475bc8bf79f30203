import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isReleaseNotes } from '../../core/records/release-notes.ts';

test('release notes are known by their title', () => {
  const titles = [
    'Changelog',
    'Release notes',
    'Release history',
    'Appendix E. Release Notes',
    '12. Change log',
    'Django 4.2 release notes',
    'Django version 0.96 release notes',
    'Acme 3 changelog',
    'Release notes for Acme 2.4',
    'Acme release notes 2.4',
    "What's new in Python 3.11",
    'E.3. Release 15.3',
    'v1.4.0',
  ];
  assert.deepEqual(titles.filter(isReleaseNotes), titles);
});

test('a page about release notes is not one', () => {
  const titles = [
    'How to write release notes',
    'Writing release notes',
    'Automatically generated release notes',
    '3. Writing release notes',
    'git changelog',
    'Generate changelog',
    'Viewing release history',
    'Release notes template',
  ];
  assert.deepEqual(titles.filter(isReleaseNotes), []);
});
