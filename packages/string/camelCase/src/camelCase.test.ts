import { expect, test } from 'vitest';
import { camelCase } from './camelCase.js';

test.each([
  ['Order total', 'orderTotal'],
  ['--dry-run--', 'dryRun'],
  ['__API_KEY__', 'apiKey'],
  ['XMLHttpRequest', 'xmlHttpRequest'],
  ['top 10 lists', 'top10Lists'],
  ['the 2ND try', 'the2ndTry'],
  ["don't stop", 'dontStop'],
  ['Ærø øl', 'aeroOl'],
  ['новый заказ', 'новыйЗаказ'],
  ['go 🚀 now', 'go🚀Now'],
])('turns %j into %j', (text, expected) => {
  expect(camelCase(text)).toBe(expected);
});

test('gives an empty text where there are no words', () => {
  expect([null, undefined, '', '-_-'].map(camelCase)).toEqual(['', '', '', '']);
});
