import { expect, test } from 'vitest';
import { chainOf, PlainDate, WRAPPERS } from '../../../../tests/support/structures.js';
import { Point } from '../../../../tests/support/values.js';
import { isMatch } from './isMatch.js';

const id = Symbol('id');

test.each([
  ['part of a nested object', { b: 1, c: 2 }, { b: 1 }, true],
  ['an inherited key', new Point(), { norm: Point.prototype.norm }, true],
  ['a missing key', {}, { b: undefined }, false],
  ['a symbol key', { [id]: 1 }, { [id]: 2 }, false],
  ['items in any order', [1, { b: 1, c: 2 }, 3], [3, { b: 1 }], true],
  ['an item twice', [1, 2], [1, 1], false],
  ['the first item that fits', [{ b: 1 }, { c: 1 }], [{}, { b: 1 }], false],
  ['part of a Set', new Set([1, 2]), new Set([2]), true],
  ['part of a Map', new Map([[1, { b: 1, c: 2 }]]), new Map([[1, { b: 1 }]]), true],
  ['an empty object against an array', [], {}, false],
  ['an empty object against null', null, {}, false],
  ['NaN', NaN, NaN, true],
  ['a Temporal value', new PlainDate('2020-01-01'), new PlainDate('2020-01-01'), true],
])('looks for %s', (_, value, expected, result) => {
  expect(isMatch({ a: value }, { a: expected })).toBe(result);
});

test('matches nothing but an empty pattern against a missing object', () => {
  expect([isMatch(null, {}), isMatch(null, null), isMatch(null, { a: undefined })]).toEqual([
    true,
    true,
    false,
  ]);
});

test('reads the properties of a primitive', () => {
  expect(isMatch('abc', { length: 3 })).toBe(true);
});

test('follows a circular pattern', () => {
  const [object, pattern]: any[] = [{ extra: 1 }, {}];
  object.self = object;
  pattern.self = pattern;
  expect([isMatch(object, pattern), isMatch(pattern, object)]).toEqual([true, false]);
});

test.each(WRAPPERS)('matches 30,000 levels of %s', (_, wrap) => {
  const object = { a: chainOf(30_000, wrap) };
  expect(isMatch(object, { a: chainOf(30_000, wrap) })).toBe(true);
  expect(isMatch(object, { a: chainOf(30_000, wrap, 'other') })).toBe(false);
});

test.each([
  ['an array', (ids) => [...ids]],
  ['a Set', (ids) => new Set(ids)],
  ['a Map', (ids) => new Map(ids.map((at) => [at, 'on']))],
])('finds 100,000 items of %s in opposite order', (_, collect) => {
  const ids = Array.from({ length: 100_000 }, (_item, index) => index);
  expect(isMatch({ a: collect([...ids, -1]) }, { a: collect(ids.reverse()) })).toBe(true);
});

test('a mismatch at a later key spares the getter of an earlier one', () => {
  const request = {
    state: 'open',
    get status() {
      throw new Error('Not answered yet');
    },
  };
  expect(isMatch(request, { status: 200, state: 'done' })).toBe(false);
  expect(isMatch(request, { status: { code: 200 }, state: 'done' })).toBe(false);
  expect(isMatch(request, { status: 200, headers: {} })).toBe(false);
});
