import { expect, test } from 'vitest';
import { minKeyBy } from './minKeyBy.js';

test('finds the first key of the lowest rank', () => {
  expect(minKeyBy({ a: 'test', bb: 'test' }, (key) => key.length)).toBe('a');
  expect(minKeyBy({ ccc: 0, bb: 0, aa: 0 }, 'length')).toBe('bb');
  expect(minKeyBy({ a: 0, b: 0 }, (_, index) => -index)).toBe('b');
});

test('takes the keys of a Map as they are', () => {
  const pings = new Map([
    [1, 30],
    [2, 12],
  ]);
  expect(minKeyBy(pings, (id, _, map) => map.get(id))).toBe(2);
});

test('gives undefined when there is no key', () => {
  expect(minKeyBy({})).toBeUndefined();
});
