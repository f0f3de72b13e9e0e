import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isArrayBuffer } from './isArrayBuffer.js';

test('accepts unshared buffers from any realm', () => {
  const values = [
    new ArrayBuffer(0),
    runInNewContext('new ArrayBuffer(1)'),
    new SharedArrayBuffer(1),
    Object.create(ArrayBuffer.prototype),
  ];
  expect(values.map(isArrayBuffer)).toEqual([true, true, false, false]);
});
