import { expect, test, vi } from 'vitest';
import { chainOf } from '../../../../tests/support/structures.js';
import { walk } from './walk.js';

const data = { a: [1, { b: 2 }], c: new Map([['d', 3]]) };

function pathsOf(value, wish = (_path) => undefined) {
  const paths = [];
  walk(value, (_, path) => (paths.push(path), wish(path.join('.'))));
  return paths;
}

test('visits depth first from the root, with a path of its own each time', () => {
  expect(pathsOf(data)).toEqual([[], ['a'], ['a', 0], ['a', 1], ['a', 1, 'b'], ['c']]);
  expect(pathsOf(5)).toEqual([[]]);
});

test('gives each value its parent, and returns the root', () => {
  const [list, visit] = [[7], vi.fn()];
  expect(walk(list, visit)).toBe(list);
  expect(visit.mock.calls).toEqual([
    [list, [], undefined],
    [7, [0], list],
  ]);
});

test('skips a branch, or stops', () => {
  expect(pathsOf(data, (path) => path === 'a' && 'skip')).toEqual([[], ['a'], ['c']]);
  expect(pathsOf(data, (path) => path === 'a.0' && 'stop')).toEqual([[], ['a'], ['a', 0]]);
});

test('visits a shared object at each place, and enters it at the first that is not skipped', () => {
  const shared = { n: 1 };
  expect(pathsOf([shared, shared, shared], (path) => path === '0' && 'skip')).toEqual([
    [],
    [0],
    [1],
    [1, 'n'],
    [2],
  ]);
});

test('gives very long paths that act as any array', () => {
  const paths = [];
  walk(
    chainOf(600, (inner) => [inner], { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 }),
    (n, path) => n === 1 && paths.push(path),
  );
  const [a, b, c, d, e, f] = paths;
  expect([Array.isArray(a), a.length, a.at(-1), a[0]]).toEqual([true, 601, 'a', 0]);
  expect(b).toEqual([...Array(600).fill(0), 'b']);
  expect([c.pop(), c.length, c.at(-1), 0 in d, Object.keys(e).length]).toEqual(['c', 600, 0, true, 601]);
  expect(Object.freeze(f).join('')).toBe(`${'0'.repeat(600)}f`);
});
