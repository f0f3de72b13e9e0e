import { expect, test } from 'vitest';
import { camelCaseKeys } from './camelCaseKeys.js';

test('converts the keys of nested objects and arrays, and no values', () => {
  const at = new Date(0);
  const result = camelCaseKeys({ USER_ID: 'a_b', 'line-items': [[{ created_at: at }]] });
  expect(result).toEqual({ userId: 'a_b', lineItems: [[{ createdAt: at }]] });
  expect(result.lineItems[0][0].createdAt).toBe(at);
});

test('without deep, converts the object, or each object of an array', () => {
  const inner = { c_d: 1 };
  expect(camelCaseKeys({ a_b: inner }, { deep: false }).aB).toBe(inner);
  expect(camelCaseKeys([{ a_b: inner }], { deep: false })).toEqual([{ aB: { c_d: 1 } }]);
});

test('leaves excluded keys at any level, also by a global pattern, and converts what is under them', () => {
  const data = { _id: { _id: 1, a_b: 1 }, x_1: 1, x_2: 2 };
  expect(camelCaseKeys(data, { exclude: ['_id', /^x_/g] })).toEqual({
    _id: { _id: 1, aB: 1 },
    x_1: 1,
    x_2: 2,
  });
  expect(camelCaseKeys(data)).toEqual({ id: { id: 1, aB: 1 }, x1: 1, x2: 2 });
});

test('lets the later of two keys win, and works as the callback of map', () => {
  expect([{ a_b: 1, 'a-b': 2 }, null, 'a_b'].map(camelCaseKeys)).toEqual([{ aB: 2 }, null, 'a_b']);
});

test('converts more and longer keys than it remembers', () => {
  const keys = [...Array.from({ length: 5000 }, (_, n) => `key_${n}`), 'a_'.repeat(200)];
  const converted = Object.keys(camelCaseKeys(Object.fromEntries(keys.map((key) => [key, 0]))));
  expect([converted.length, converted[4999], converted[5000]]).toEqual([
    5001,
    'key4999',
    `a${'A'.repeat(199)}`,
  ]);
});
