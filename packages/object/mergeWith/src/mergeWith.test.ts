import { expect, test } from 'vitest';
import { mergeWith } from './mergeWith.js';

function chain(depth: number, leaf: object) {
  let node: any = leaf;
  for (let level = 0; level < depth; level++) node = { next: node };
  return node;
}

function leafOf(node: any) {
  while (node.next) node = node.next;
  return node;
}

test('asks depth first, in key order, with the depth in the sixth argument', () => {
  const calls: string[] = [];
  mergeWith(
    {},
    { a: { b: [1], c: 2 }, d: 3 },
    (_, __, key, ___, ____, parents) => void calls.push(`${key}@${parents.size}`),
  );
  expect(calls).toEqual(['a@0', 'b@1', '0@2', 'c@1', 'd@0']);
});

test('takes an answer whole, and merges where there is none', () => {
  const choose = (_: unknown, __: unknown, key: string) => (key === 'a' ? null : undefined);
  expect(mergeWith({ a: { x: 1 }, b: { x: 1 } }, { a: { y: 2 }, b: { y: 2 } }, choose)).toEqual({
    a: null,
    b: { x: 1, y: 2 },
  });
});

test('merges plainly with no customizer', () => {
  expect(mergeWith({ a: { x: 1 } }, { a: { y: 2 } })).toEqual({ a: { x: 1, y: 2 } });
});

test('asks at each of 100,000 levels, on the way down and back up', () => {
  const source = { next: chain(99_999, { n: 1 }), after: 1 };
  const keys: string[] = [];
  const result = mergeWith({}, source, (_, __, key) => void keys.push(key));
  expect(leafOf(result)).toEqual({ n: 1 });
  expect([keys.length, ...keys.slice(-3)]).toEqual([100_002, 'next', 'n', 'after']);
});
