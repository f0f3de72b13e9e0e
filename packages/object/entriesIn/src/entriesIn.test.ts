import { expect, test } from 'vitest';
import { entriesIn } from './entriesIn.js';

test('lists inherited pairs too', () => {
  expect(entriesIn(Object.assign(Object.create({ b: 2 }), { a: 1 }))).toEqual([
    ['a', 1],
    ['b', 2],
  ]);
});
