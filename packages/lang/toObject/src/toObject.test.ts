import { expect, test } from 'vitest';
import { toObject } from './toObject.js';

test('keys the items of a list by index', () => {
  expect(toObject([1, 2, 3])).toStrictEqual({ 0: 1, 1: 2, 2: 3 });
  expect(toObject([, ['a', 1]])).toStrictEqual({ 0: undefined, 1: ['a', 1] });
  expect(toObject(new Set(['a']).values())).toStrictEqual({ 0: 'a' });
});

test('keys the whole characters of a string by index', () => {
  expect(toObject('abc')).toStrictEqual({ 0: 'a', 1: 'b', 2: 'c' });
  expect(toObject('👍🏽!')).toStrictEqual({ 0: '👍🏽', 1: '!' });
});

test('keeps the keys of a Map, risky ones as own keys', () => {
  const object = toObject(
    new Map<unknown, unknown>([
      [1n, false],
      ['__proto__', { x: 1 }],
    ]),
  );
  expect(JSON.stringify(object)).toBe('{"1":false,"__proto__":{"x":1}}');
});

test('copies the own properties of an object, even one with a length', () => {
  const own = { length: 2, width: 3, [Symbol('mark')]: 4 };
  expect(toObject(Object.assign(Object.create({ inherited: 1 }), own))).toStrictEqual(own);
  expect(toObject(own)).not.toBe(own);
});

test('is empty for other primitives', () => {
  expect([null, undefined, 7, true].map(toObject)).toStrictEqual([{}, {}, {}, {}]);
});
