import fc from 'fast-check';
import { expect, test } from 'vitest';
import { number } from '../../../tests/support/values.js';
import { readKeys, readPath, toKey, toParts } from './index.js';

test('a number reads the key that it converts to', () => {
  const echo = new Proxy({}, { get: (_, key) => key });
  fc.assert(
    fc.property(number, (part) => {
      expect(readKeys(echo, [part])).toBe(toKey(part));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('text reads what its parts read, whether or not it is a key itself', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '0', '.', '[', ']'), maxLength: 4 });
  const object = fc.dictionary(text, fc.oneof(fc.constant(undefined), fc.dictionary(text, fc.nat())));
  fc.assert(
    fc.property(object, text, (data, path) => {
      expect(readPath(data, path)).toBe(readKeys(data, toParts(path, data)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
