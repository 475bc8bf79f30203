import { inRange } from '../facets/filter.js';
import type { PageTest } from '../modes/finder.js';
import type { Condition, Leaf } from './query.js';

export type Node =
  | Leaf
  | { type: 'after' | 'before'; day: number }
  | { type: 'not'; node: Node }
  | { type: 'and' | 'or'; nodes: Node[] };

function leavesOf(node: Node): Leaf[] {
  if ('nodes' in node) return node.nodes.flatMap(leavesOf);
  if ('node' in node) return leavesOf(node.node);
  return 'day' in node ? [] : [node];
}

export const conditionOf = (root: Node): Condition => ({
  leaves: leavesOf(root),
  testOf(matching, columns) {
    async function testOf(node: Node): Promise<PageTest> {
      if ('nodes' in node) {
        const tests = await Promise.all(node.nodes.map(testOf));
        return (page) => tests[node.type === 'and' ? 'every' : 'some']((test) => test(page));
      }
      if ('node' in node) {
        const test = await testOf(node.node);
        return (page) => !test(page);
      }
      if (!('day' in node)) return matching(node);
      const [min, max] = node.type === 'after' ? [node.day, Infinity] : [-Infinity, node.day];
      const dates = await columns('date');
      const passes = dates && inRange(dates, min, max);
      return (page) => passes?.flags[page] === 1;
    }
    return testOf(root);
  },
});
