import { expect, test } from 'vitest';
import { words } from './words.js';

test.each([
  ['at punctuation', 'salt, pepper & oil', ['salt', 'pepper', 'oil']],
  ['at changes of case', 'getHTTPStatusOK', ['get', 'HTTP', 'Status', 'OK']],
  ['around numbers', 'utf8Text', ['utf', '8', 'Text']],
  ['around ordinals', '21st 2ND 11th 1star', ['21st', '2ND', '11', 'th', '1', 'star']],
  ['around contractions', "we'll I’M o'clock", ["we'll", 'I’M', 'o', 'clock']],
  ['Latin-1 by case', 'étéÉcole', ['été', 'École']],
  ['other scripts at gaps only', 'новыйЗаказ\u3000東京', ['новыйЗаказ', '東京']],
  ['around each emoji', 'hi👩🏽‍🚀🇳🇴✈️', ['hi', '👩🏽‍🚀', '🇳🇴', '✈️']],
])('splits %s', (_, text, expected) => {
  expect(words(text)).toEqual(expected);
});

test('lists the matches of a pattern', () => {
  expect(words('a1 b2', /\w\d/g)).toEqual(['a1', 'b2']);
  expect(words('a1 b2', /z/g)).toEqual([]);
});

test('works as a callback', () => {
  expect(['a b', null].map(words)).toEqual([['a', 'b'], []]);
});
