import { expect, test } from 'vitest';
import { unflattenObject } from './unflattenObject.js';

test('makes an array for an index in brackets, and an object for any other key', () => {
  expect(
    unflattenObject({ 'a[0]': 1, 'b.0': 2, 'c["0"]': 3, 'd[name]': 4, 'e[01]': 5, '["[0]"][0]': 6 }),
  ).toStrictEqual({
    a: [1],
    b: { 0: 2 },
    c: { 0: 3 },
    d: { name: 4 },
    e: { '01': 5 },
    '[0]': [6],
  });
});

test('makes an array at the root, and an object of nothing', () => {
  expect(unflattenObject({ '[1].a': 1, '[0]': 0 })).toStrictEqual([0, { a: 1 }]);
  expect([{}, { '': 1 }].map(unflattenObject)).toStrictEqual([{}, { '': 1 }]);
});

test('adds to a copy of a branch that it was given', () => {
  const flat = { a: { list: [1] }, 'a.list[1]': 2, 'a.list[2]': 3 };
  expect(unflattenObject(flat)).toEqual({ a: { list: [1, 2, 3] } });
  expect(flat.a).toEqual({ list: [1] });
});

test.each([
  [{ a: 1, 'a.b': 2 }, 'a.b'],
  [{ 'a.b': 2, a: 1 }, 'a'],
  [{ 'a.b': 1, 'a[b]': 2 }, 'a[b]'],
  [{ 'a[0]': 1, 'a.length': 1e9 }, 'a.length'],
  [{ a: new Date(0), 'a.b': 1 }, 'a.b'],
])('refuses to lose a value of %o', (flat, path) => {
  expect(() => unflattenObject(flat)).toThrow(
    new TypeError(`The path "${path}" clashes with an earlier one in flat`),
  );
});

test('refuses an index above both 100,000 and the number of paths', () => {
  expect(unflattenObject<any>({ 'a[100000]': 1 }).a.length).toBe(100_001);
  expect(() => unflattenObject({ 'a[100001]': 1 })).toThrow(
    new RangeError('Expected each index of "a[100001]" to be at most 100000, but got 100001'),
  );
  const long = Object.fromEntries(Array.from({ length: 100_005 }, (_, n) => [`[${n}]`, n]));
  expect(unflattenObject<number[]>(long)[100_004]).toBe(100_004);
});
