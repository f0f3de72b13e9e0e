import { expect, test, vi } from 'vitest';
import { isBuffer } from './isBuffer.js';

test('accepts a Buffer, and no other bytes', () => {
  expect([Buffer.from('a'), new Uint8Array(1), 'a', null].map(isBuffer)).toEqual([true, false, false, false]);
});

test('accepts nothing where the global is missing', () => {
  const bytes = Buffer.from('a');
  vi.stubGlobal('Buffer', undefined);
  const answer = isBuffer(bytes);
  vi.unstubAllGlobals();
  expect(answer).toBe(false);
});
