import { expect, test } from 'vitest';
import { lowerFirst } from './lowerFirst.js';

test.each([
  ['URL', 'uRL'],
  ['done', 'done'],
  ['[A', '[A'],
  ['A', 'a'],
  ['ÉLAN', 'éLAN'],
  ['𐐀𐐀', '𐐨𐐀'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(lowerFirst(text)).toBe(expected);
});
