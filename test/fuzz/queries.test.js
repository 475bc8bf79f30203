import { describe, it } from 'node:test';
import fc from 'fast-check';
import { openIndex } from '../../entries/core.ts';
import { blogsearchFile } from '../backends/stand-ins/blogsearch.js';
import { plainRecords, queryText, queryTree, wildText } from '../core/arbitraries.js';
import { assertSound, fuzz } from './support.js';

const records = fc
  .sample(plainRecords, { seed: 1, numRuns: 6 })
  .flat()
  .map((record, at) => ({ ...record, url: `/${at}/` }));

const INDEXES = {
  'a local index': await openIndex(records, { synonyms: [['plan', 'run a network']] }),
  'a SQLite database': await openIndex(blogsearchFile(records)),
};

const damaged = fc
  .tuple(queryTree.map(queryText), fc.nat(), fc.nat(4), wildText)
  .map(([query, at, length, text]) =>
    [...query].toSpliced(at % query.length, length, text).join(''),
  );

/** Just within the limit of 10,000 characters, where any recursion or backtracking would show. */
const repeated = fc
  .tuple(wildText, wildText, wildText)
  .map(([left, middle, right]) => ''.padEnd(4900, left) + middle + ''.padEnd(4900, right));

for (const [name, index] of Object.entries(INDEXES)) {
  describe(`${name} has a result, and never an error, for`, () => {
    const search = async (query) => assertSound(await index.search({ query }));
    it('any text', () => fuzz(150, wildText, search));
    it('a valid query with damage', () => fuzz(150, damaged, search));
    it('operators by the thousand', async () => {
      for (const operator of ['(', 'NOT ', '-(', '(a OR ', 'title:(', '"', 'a* ']) {
        await search(`${''.padEnd(9000, operator)} plan`);
      }
      await fuzz(10, repeated, search);
    });
  });
}
