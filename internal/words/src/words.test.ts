import lodash from 'lodash';
import { expect, test } from 'vitest';
import { textsOver } from '../../../tests/support/texts.js';
import { joinWords, removeAccents, splitWords } from './index.js';

const disagrees = (text) => splitWords(text).join('|') !== lodash.words(text).join('|');

test.each([
  ['cases and contractions', [...'aAж 1', "'d", "'D", '\ud83d']],
  ['ordinals', [...'124aA_é', 'st', 'TH']],
  ['emoji', [...'a✈😀🏽🇳\u200d\ufe0f\u0301']],
])('agrees with lodash on every short mix of %s', (_, units) => {
  expect(textsOver(units, 5).filter(disagrees)).toEqual([]);
});

test('agrees with lodash on the kind of every code point of the first two planes', () => {
  const texts = Array.from({ length: 0x20000 }, (_, code) =>
    'a_a AA_ 1_1'.split('_').join(String.fromCodePoint(code)),
  );
  expect(texts.filter(disagrees)).toEqual([]);
});

test('agrees with lodash on the accents of every code unit', () => {
  const letters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(letters.filter((letter) => removeAccents(letter) !== lodash.deburr(letter))).toEqual([]);
});

test('joins few words and many alike', () => {
  for (let count = 0; count < 70; count++) {
    const words = Array.from({ length: count }, (_, index) => 'abc'[index % 3]);
    expect(joinWords(words.join(' '), '-')).toBe(words.join('-'));
  }
});
