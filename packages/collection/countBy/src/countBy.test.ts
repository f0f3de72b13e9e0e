import { expect, test } from 'vitest';
import { countBy } from './countBy.js';

test('counts the letters of a string, and the matches of a pattern', () => {
  expect(countBy('moon')).toEqual({ m: 1, o: 2, n: 1 });
  expect(countBy([{ on: 1 }, { on: 0 }, {}], { on: 1 })).toEqual({ true: 1, false: 2 });
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  expect(Object.entries(countBy([name, name, [name]]))).toEqual([[name, 3]]);
});
