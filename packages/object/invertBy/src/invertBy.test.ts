import { expect, test } from 'vitest';
import { invertBy } from './invertBy.js';

test('gathers keys under what a shorthand gives', () => {
  expect(invertBy({ a: 'ox', b: 'elk', c: 'emu' }, 'length')).toEqual({ 2: ['a'], 3: ['b', 'c'] });
  expect(invertBy(null)).toEqual({});
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  const inverse = invertBy({ a: name, b: [name] });
  expect(Object.entries(inverse)).toEqual([[name, ['a', 'b']]]);
  expect(Object.getPrototypeOf(inverse)).toBe(Object.prototype);
});
