import fc from 'fast-check';
import { expect, test } from 'vitest';
import { number } from '../../../tests/support/values.js';
import { readKeys, toKey } from './index.js';

test('a number reads the key that it converts to', () => {
  const echo = new Proxy({}, { get: (_, key) => key });
  fc.assert(
    fc.property(number, (part) => {
      expect(readKeys(echo, [part])).toBe(toKey(part));
    }),
    { seed: 1, numRuns: 500 },
  );
});
