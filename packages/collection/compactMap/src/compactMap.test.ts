import { expect, test } from 'vitest';
import { compactMap } from './compactMap.js';

test('maps every value, and drops null and undefined results', () => {
  expect(compactMap([1, 2, 3, 4], (n) => n * n)).toEqual([1, 4, 9, 16]);
  expect(compactMap([1, 2, 3, 4], (n) => (n % 2 ? n * n : null))).toEqual([1, 9]);
  const greetings = { en: 'Hello world!', sv: 'Hej världen!', de: 'Hallo Welt!', ja: null };
  const capitalized = compactMap(greetings, (text) => text?.replace(/ ./g, (start) => start.toUpperCase()));
  expect(capitalized).toEqual(['Hello World!', 'Hej Världen!', 'Hallo Welt!']);
});

test('keeps other falsy results, and goes on after false', () => {
  expect(compactMap([false, 0, '', NaN, null, , 0n])).toEqual([false, 0, '', NaN, 0n]);
});

test('passes the key and the collection', () => {
  const prices = { tea: 2 };
  expect(compactMap(prices, (...args) => args)).toEqual([[2, 'tea', prices]]);
});
