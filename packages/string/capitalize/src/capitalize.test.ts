import { expect, test } from 'vitest';
import { capitalize } from './capitalize.js';

test.each([
  ['nEW YORK', 'New york'],
  [' lead', ' lead'],
  ['ÉCOLE', 'École'],
  ['𐐨𐐀', '𐐀𐐨'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(capitalize(text)).toBe(expected);
});
