import { expect, test } from 'vitest';
import { flattenObject } from './flattenObject.js';

test('writes indexes in brackets, and keys with dots', () => {
  expect(flattenObject({ a: [{ b: 1 }, [2]], c: { 0: 3 } })).toEqual({ 'a[0].b': 1, 'a[1][0]': 2, 'c.0': 3 });
  expect(flattenObject([{ a: 1 }])).toEqual({ '[0].a': 1 });
});

test('quotes the keys that need it', () => {
  expect(Object.keys(flattenObject({ 'x.y': { '': 1, 'a["\\"]': 2, 'a b"': 3 } }))).toEqual([
    '["x.y"][""]',
    '["x.y"]["a[\\"\\\\\\"]"]',
    '["x.y"].a b"',
  ]);
});

test('spells a path another way when get would take it for a key of the root', () => {
  expect(flattenObject({ 'a.b': 1, a: { b: 2, c: 3 } })).toEqual({ '["a.b"]': 1, '["a"].b': 2, 'a.c': 3 });
  expect(flattenObject({ '.': 1, '["."]': 2 })).toEqual({ '["."]]': 1, '["[\\".\\"]"]': 2 });
});

test('keeps empty branches and other objects as leaves', () => {
  const leaves = { object: {}, list: [], at: new Date(0), map: new Map([[1, 2]]), none: undefined };
  expect(flattenObject(leaves)).toStrictEqual(leaves);
});

test('keeps arrays, or all below a depth', () => {
  const data = { a: { list: [{ b: 1 }] } };
  expect(flattenObject(data, { keepArrays: true })).toEqual({ 'a.list': [{ b: 1 }] });
  expect([1, 3].map((depth) => flattenObject(data, { depth }))).toEqual([data, { 'a.list[0]': { b: 1 } }]);
});

test('lists a shared branch at each place, and works as the callback of map', () => {
  const shared = { n: 1 };
  expect([{ a: shared, b: { a: shared } }].map(flattenObject)).toEqual([{ 'a.n': 1, 'b.a.n': 1 }]);
});
