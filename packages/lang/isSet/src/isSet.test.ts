import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isSet } from './isSet.js';

test('accepts Sets from any realm, and no lookalike', () => {
  const values = [
    new Set(),
    runInNewContext('new Set'),
    Object.create(Set.prototype),
    new WeakSet(),
    new Map(),
  ];
  expect(values.map(isSet)).toEqual([true, true, false, false, false]);
});
