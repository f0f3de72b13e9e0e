import { expect, test } from 'vitest';
import { keyBy } from './keyBy.js';

test('keeps the last value of each key', () => {
  expect(keyBy(['ox', 'elk', 'emu'], 'length')).toEqual({ 2: 'ox', 3: 'emu' });
});

test('gives an empty object for null', () => {
  expect(keyBy(null, 'id')).toEqual({});
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  const lookup = keyBy([{ id: name }, { id: [name] }], 'id');
  expect(Object.entries(lookup)).toEqual([[name, { id: [name] }]]);
  expect(Object.getPrototypeOf(lookup)).toBe(Object.prototype);
});
