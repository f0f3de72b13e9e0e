import { expect, test } from 'vitest';
import { valuesIn } from './valuesIn.js';

test('lists own values, then inherited ones that are not hidden', () => {
  expect(valuesIn(Object.assign(Object.create({ a: 1, b: 2 }), { b: 3 }))).toEqual([3, 1]);
  expect(valuesIn(undefined)).toEqual([]);
});
