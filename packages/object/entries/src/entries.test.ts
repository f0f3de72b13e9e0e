import { expect, test } from 'vitest';
import { entries } from './entries.js';

test('lists own pairs only', () => {
  expect(entries(Object.assign(Object.create({ b: 2 }), { a: 1 }))).toEqual([['a', 1]]);
});
