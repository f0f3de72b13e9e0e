import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trimCharacters, trimWhole } from './trimming.js';

const unit = fc.constantFrom(...'--  aé', '\u0301', '\u200d', '\ufe0f', '👍', '🏽', '\ud83d', 'ж');
const text = fc.string({ unit, maxLength: 6 });

test('trimming by code units gives what trimming by whole characters gives', () => {
  fc.assert(
    fc.property(text, text, fc.constantFrom('start', 'end', undefined), (source, unwanted, side) => {
      for (const characters of [unwanted, '- ']) {
        expect(trimCharacters(source, characters, side)).toBe(trimWhole(source, characters, side));
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
