import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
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

test("accepts this realm's buffers where a test runner has put another realm's class in the global", () => {
  const buffer = new ArrayBuffer(1);
  vi.stubGlobal('ArrayBuffer', runInNewContext('ArrayBuffer'));
  const answer = isArrayBuffer(buffer);
  vi.unstubAllGlobals();
  expect(answer).toBe(true);
});
