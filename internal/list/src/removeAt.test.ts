import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeAt } from './removeAt.js';

test('an array loses the items that an array-like loses, and its holes move alike', () => {
  const indexes = fc.uniqueArray(fc.nat(14), { maxLength: 8 }).map((some) => some.sort((a, b) => a - b));
  fc.assert(
    fc.property(indexes, fc.nat(14), (unwanted, hole) => {
      const list = [...'abcdefghijkl'];
      delete list[hole];
      const like = { ...list, length: list.length };
      removeAt(list, unwanted);
      removeAt(like, unwanted);
      expect({ ...list, length: list.length }).toStrictEqual(like);
    }),
    { seed: 1 },
  );
});
