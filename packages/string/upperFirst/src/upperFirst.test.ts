import { expect, test } from 'vitest';
import { upperFirst } from './upperFirst.js';

test.each([
  ['iPhone', 'IPhone'],
  ['Done', 'Done'],
  ['{a', '{a'],
  ['a', 'A'],
  ['élan', 'Élan'],
  ['𐐨𐐨', '𐐀𐐨'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(upperFirst(text)).toBe(expected);
});
