import { expect, test } from 'vitest';
import { unset } from './unset.js';

test.each([['a[0].b.c'], [['a', '0', 'b', 'c']], [['a', 0, 'b', 'c']], ['["a"][0].b["c"]']])(
  'deletes at %j',
  (path) => {
    const object = { a: [{ b: { c: 7 } }] };
    expect(unset(object, path)).toBe(true);
    expect(object).toStrictEqual({ a: [{ b: {} }] });
  },
);

test.each([
  ['a.b.c', { a: { b: { c: 42 } } }, { a: { b: {} } }],
  ['users[0].age', { users: [{ name: 'Kit', age: 30 }] }, { users: [{ name: 'Kit' }] }],
  [
    ['data', 'items', 0, 'value'],
    { data: { items: [{ id: 1, value: 'x' }] } },
    { data: { items: [{ id: 1 }] } },
  ],
  ['["first-key"]["second key"]', { 'first-key': { 'second key': 'x' } }, { 'first-key': {} }],
  ['b.c.d', { a: 1 }, { a: 1 }],
  ['a.b', undefined, undefined],
])('leaves all but %j in place', (path, object, rest) => {
  expect(unset(object, path)).toBe(true);
  expect(object).toStrictEqual(rest);
});

test.each([
  ['an own key', () => ({ a: undefined }), 'a', true, true],
  ['a missing path', () => ({ a: 1 }), 'b.c.d', true, false],
  ['an inherited key', () => Object.create({ a: 1 }), 'a', true, false],
  ['an empty list of keys', () => ({ a: 1 }), [], true, false],
  ['null', () => null, 'any.path', true, false],
  ['a primitive', () => 1, 'a', true, false],
  ['a frozen key', () => Object.freeze({ a: 1 }), 'a', false, false],
  ['the length of a string', () => 'abc', 'length', false, false],
  ['an inherited link', () => ({}), 'constructor.prototype.valueOf', false, false],
  ['an inherited method', () => ({}), 'toString.name', true, false],
  ['a built-in', () => ({ math: Math }), 'math.abs', false, false],
  ['own data under a risky name', () => ({ constructor: { a: 1 } }), 'constructor.a', true, true],
])('reports on %s, plainly and strictly', (_, make, path, plain, strict) => {
  expect([unset(make(), path), unset(make(), path, { strict: true })]).toEqual([plain, strict]);
});

test('leaves a hole in an array', () => {
  const list = [1, 2];
  unset(list, 0);
  expect(list).toStrictEqual([, 2]);
});
