import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isWeakSet } from './isWeakSet.js';

test('accepts WeakSets from any realm', () => {
  const values = [runInNewContext('new WeakSet'), new WeakMap(), { [Symbol.toStringTag]: 'WeakSet' }, null];
  expect(values.map(isWeakSet)).toEqual([true, false, false, false]);
});
