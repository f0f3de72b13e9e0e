import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinWords, plainWords } from './plainWords.js';

test('joining words gives what splitting and then joining them gives', () => {
  const text = fc.string({ unit: fc.constantFrom(..."abAB1 -_'é", '🎂', 'ж'), maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(text, fc.constantFrom(' ', '-', '_', '', '--', 'a'), (source, separator) => {
      expect(joinWords(source, separator)).toBe(plainWords(source).join(separator));
    }),
    { seed: 1, numRuns: 300 },
  );
});
