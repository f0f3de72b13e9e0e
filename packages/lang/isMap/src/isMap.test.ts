import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isMap } from './isMap.js';

test('accepts Maps from any realm, and no lookalike', () => {
  const values = [
    new (class extends Map {})(),
    runInNewContext('new Map'),
    Object.create(Map.prototype),
    new WeakMap(),
    new Set(),
  ];
  expect(values.map(isMap)).toEqual([true, true, false, false, false]);
});
