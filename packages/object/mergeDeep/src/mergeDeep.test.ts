import { expect, test } from 'vitest';
import { mergeDeep } from './mergeDeep.js';

test('merges plain objects, with later values winning, in the order that keys first came', () => {
  const merged = mergeDeep([
    { a: { x: 1, y: 1 }, b: 1 },
    null,
    { c: 3, a: { y: 2 } },
    undefined,
    { a: { z: 3 } },
  ]);
  expect(JSON.stringify(merged)).toBe('{"a":{"x":1,"y":2,"z":3},"b":1,"c":3}');
  expect(mergeDeep([])).toEqual({});
});

test('lets null override, and not undefined', () => {
  expect(
    mergeDeep([
      { a: { x: 1 }, b: { x: 1 } },
      { a: null, b: undefined, c: undefined },
    ]),
  ).toStrictEqual({
    a: null,
    b: { x: 1 },
    c: undefined,
  });
});

test('starts afresh after a value of another kind', () => {
  expect(
    mergeDeep(
      [
        { a: { x: 1 }, b: [1] },
        { a: 5, b: { x: 1 } },
        { a: { y: 2 }, b: [2] },
      ],
      { arrays: 'concat' },
    ),
  ).toEqual({
    a: { y: 2 },
    b: [2],
  });
});

test.each([
  [undefined, [3, 3]],
  ['concat', [1, 2, 2, 3, 3, 3]],
  ['union', [1, 2, 3]],
  [(earlier, later) => (earlier.unshift(later.pop()), earlier), [3, 3, 1, 2]],
])('joins arrays by %s', (arrays: any, list) => {
  const sources = [
    [1, 2],
    [2, 3],
    [3, 3],
  ].map((items) => ({ list: Object.freeze(items) }));
  expect(mergeDeep(sources, { arrays })).toEqual({ list });
});

test.each<any>(['replace', 'concat', 'union', (_, later) => later])(
  'shares no branch with its inputs, by %s',
  (arrays) => {
    const [item, only, at] = [{ n: 1 }, { inner: [] }, new Date(0)];
    const merged = mergeDeep(
      [
        { list: [], only },
        { list: [item], at },
      ],
      { arrays },
    );
    expect(merged).toEqual({ list: [item], only, at });
    expect([merged.list[0] === item, merged.only.inner === only.inner, merged.at === at]).toEqual([
      false,
      false,
      true,
    ]);
  },
);

test('does not let an override leak through a shared default', () => {
  const shared = { x: 1 };
  expect(mergeDeep([{ a: shared, b: shared }, { a: { y: 2 } }])).toEqual({ a: { x: 1, y: 2 }, b: { x: 1 } });
});

test('takes a nested instance whole, the own keys of one in the list, and symbols', () => {
  const [instance, symbol] = [
    new (class Config {
      x = 1;
    })(),
    Symbol('s'),
  ];
  expect(mergeDeep([{ a: { y: 2 } }, { a: instance }]).a).toBe(instance);
  expect(mergeDeep([instance, { [symbol]: { a: 1 } }, { [symbol]: { b: 2 } }])).toStrictEqual({
    x: 1,
    [symbol]: { a: 1, b: 2 },
  });
});

test('refuses what a function for arrays gives, if it is no array', () => {
  expect(() => mergeDeep([{ a: [] }, { a: [] }], { arrays: () => undefined })).toThrow(
    'the result of arrays',
  );
});
