import { expect, test } from 'vitest';
import { setWith } from './setWith.js';

test('asks for every step but the last', () => {
  const calls: unknown[] = [];
  const result = setWith({ a: 1 }, 'a.b[0]', 2, (current, key) => void calls.push([current, key]));
  expect(calls).toEqual([
    [1, 'a'],
    [undefined, 'b'],
  ]);
  expect(result).toEqual({ a: { b: [2] } });
});

test('uses the answer, even one that ends the path', () => {
  expect(setWith({}, 'a[0]', 1, Object)).toEqual({ a: { 0: 1 } });
  expect(setWith({}, 'a.b.c', 1, () => 3)).toEqual({ a: 3 });
});
