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

test.each([[[1]], [[0, 1, 2, 3, 4]]])(
  'a proxy with few traps, or a silent one, loses the items at %j',
  (indexes) => {
    const proxies = [
      (items) => new Proxy(items, { deleteProperty: (_, key) => void delete items[key] as never }),
      (items) =>
        new Proxy([], { get: (_, key) => items[key], set: (_, key, item) => Reflect.set(items, key, item) }),
    ];
    for (const around of proxies) {
      const items = [...'abcdef'];
      removeAt(around(items), indexes);
      expect(items.join('')).toBe(indexes.length === 1 ? 'acdef' : 'f');
    }
  },
);
