import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isTypedArray } from './isTypedArray.js';

test('accepts typed arrays from any realm', () => {
  expect(
    [Buffer.alloc(1), new BigUint64Array(0), runInNewContext('new Int8Array(1)')].map(isTypedArray),
  ).toEqual([true, true, true]);
});

test('refuses other views, buffers and heirs', () => {
  const buffer = new ArrayBuffer(1);
  expect(
    [buffer, new DataView(buffer), Object.create(Int8Array.prototype), [], null].filter(isTypedArray),
  ).toHaveLength(0);
});
