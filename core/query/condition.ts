import type { Columns } from '../facets/column.js';
import { inRange } from '../facets/filter.js';
import type { Leaf, Node } from './query.js';

export type PageTest = (page: number) => boolean;

export function leavesOf(node: Node): Leaf[] {
  if ('nodes' in node) return node.nodes.flatMap(leavesOf);
  if ('node' in node) return leavesOf(node.node);
  return 'day' in node ? [] : [node];
}

/** Turns a query's condition into a test of pages, given the test for each of its leaves. */
export async function compileCondition(
  node: Node,
  testOf: (leaf: Leaf) => PageTest,
  columns: Columns,
): Promise<PageTest> {
  const compile = (inner: Node) => compileCondition(inner, testOf, columns);
  if ('nodes' in node) {
    const tests = await Promise.all(node.nodes.map(compile));
    return (page) => tests[node.type === 'and' ? 'every' : 'some']((test) => test(page));
  }
  if ('node' in node) {
    const test = await compile(node.node);
    return (page) => !test(page);
  }
  if (!('day' in node)) return testOf(node);
  const [min, max] = node.type === 'after' ? [node.day, Infinity] : [-Infinity, node.day];
  const dates = await columns('date');
  const within = dates && inRange(dates, min, max);
  return (page) => within?.flags[page] === 1;
}
