import fc from 'fast-check';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { clusterText, textsOver } from '../../../tests/support/texts.js';
import { countCharacters, leadingCharacters, splitCharacters, symbolEnd } from './index.js';

test.each([
  ['a letter and its accent', 'e\u0301'],
  ['a surrogate pair', '𐐀'],
  ['a skin tone', '👍🏽'],
  ['a flag', '🇳🇴'],
  ['a keycap', '1\ufe0f\u20e3'],
  ['a joined sequence', '👩🏽‍❤️‍👨'],
  ['half a surrogate pair', '\ud83d'],
])('keeps %s as one character', (_, character) => {
  expect(splitCharacters(`<${character}${character}>`)).toEqual(['<', character, character, '>']);
});

test('keeps five million joined symbols as one character', () => {
  expect(splitCharacters(`${'😀\u200d'.repeat(5e6)}😀!`)).toHaveLength(2);
});

test.each([
  ['a👍🏽b', 1, 5],
  ['👩‍❤️‍👨!', 0, 8],
  ['ab', 0, 1],
  ['ab', 2, 3],
])('symbolEnd of %s from %i is %i', (text, start, end) => {
  expect(symbolEnd(text, start)).toBe(end);
});

test('counting and taking, with their short paths, agree with splitting', () => {
  fc.assert(
    fc.property(fc.oneof(clusterText, fc.string()), fc.nat(12), (text, count) => {
      const characters = splitCharacters(text);
      expect(countCharacters(text)).toBe(characters.length);
      expect(leadingCharacters(text, count)).toBe(characters.slice(0, count).join(''));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

const disagrees = (text) => splitCharacters(text).join('|') !== lodash.split(text, '').join('|');

test('agrees with lodash on every short mix of the kinds of code point', () => {
  expect(textsOver([...'a\u0301\ufe0f\u200d😀🏽🇳', '\ud83d', '\udc00'], 5).filter(disagrees)).toEqual([]);
});

test('agrees with lodash on every code point of the first two planes', () => {
  const texts = Array.from({ length: 0x20000 }, (_, code) =>
    'a__ 😀_a_\u0301'.split('_').join(String.fromCodePoint(code)),
  );
  expect(texts.filter(disagrees)).toEqual([]);
});
