import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isWeakMap } from './isWeakMap.js';

test('accepts WeakMaps from any realm', () => {
  const values = [runInNewContext('new WeakMap'), new WeakSet(), { [Symbol.toStringTag]: 'WeakMap' }, null];
  expect(values.map(isWeakMap)).toEqual([true, false, false, false]);
});
