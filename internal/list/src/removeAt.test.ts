import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeAt } from './removeAt.js';

test('an array loses the items that an array-like loses, and its holes move alike', () => {
  const indexes = fc.uniqueArray(fc.nat(14), { maxLength: 8 }).map((some) => some.sort((a, b) => a - b));
  fc.assert(
    fc.property(indexes, fc.nat(14), fc.constantFrom(1, 3), (unwanted, hole, repeats) => {
      const list = [...'abcdefghijkl'.repeat(repeats)];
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
      for (const tail of ['', 'z'.repeat(30)]) {
        const items = [...`abcdef${tail}`];
        removeAt(around(items), indexes);
        expect(items.join('')).toBe((indexes.length === 1 ? 'acdef' : 'f') + tail);
      }
    }
  },
);

test.each([
  ['frozen', Object.freeze],
  ['sealed', Object.seal],
  ['of a read-only length', (list) => Object.defineProperty(list, 'length', { writable: false })],
])('an array that is %s is refused and left as it was, short or long', (_, fix) => {
  for (const length of [3, 40]) {
    const items = Array.from({ length }, (_, index) => index);
    const list = fix([...items]);
    expect(() => removeAt(list, [1])).toThrow('Cannot remove items from a list whose length is fixed');
    expect(list).toEqual(items);
  }
});

test("an array that only refuses new items loses some, and an array's own `pop` is not called", () => {
  const closed = Object.preventExtensions([...'abc']);
  removeAt(closed, [0]);
  expect(closed).toEqual(['b', 'c']);

  const list = Object.defineProperty([...'abc'], 'pop', { value: () => expect.unreachable() });
  removeAt(list, [0]);
  expect(list).toEqual(['b', 'c']);
});
