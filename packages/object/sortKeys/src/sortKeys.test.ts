import { expect, test } from 'vitest';
import { sortKeys } from './sortKeys.js';

const data = { b: [{ y: 1, x: 2 }, 0], a: { d: 1, c: 2 }, B: 0 };

test('copies the top level in order, and shares what is under it', () => {
  const sorted = sortKeys(data);
  expect([Object.keys(sorted), Object.keys(data)]).toEqual([
    ['B', 'a', 'b'],
    ['b', 'a', 'B'],
  ]);
  expect(sorted.a).toBe(data.a);
});

test('with deep, sorts within objects and arrays, which keep their order', () => {
  expect(JSON.stringify(sortKeys(data, { deep: true }))).toBe(
    '{"B":0,"a":{"c":2,"d":1},"b":[{"x":2,"y":1},0]}',
  );
});

test('takes a compare function, which cannot move whole numbers', () => {
  const compare = (a, b) => b.localeCompare(a);
  expect(Object.keys(sortKeys({ a: 0, b: 0, 2: 0, 1: 0 }, { compare }))).toEqual(['1', '2', 'b', 'a']);
});

test('sorts each object of an array, and works as the callback of map', () => {
  expect(JSON.stringify([sortKeys(data.b), [data.a].map(sortKeys)])).toBe(
    '[[{"x":2,"y":1},0],[{"c":2,"d":1}]]',
  );
});
