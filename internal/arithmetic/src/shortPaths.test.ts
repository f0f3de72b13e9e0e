import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrayOf, item, key, mostly, number } from '../../../tests/support/values.js';
import { findExtreme, totalOf } from './index.js';

const wanted = fc.constantFrom('highest', 'lowest');

/** Some values refuse conversion, and must do so on both paths. */
function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

test('an array of numbers has the extreme that the general loop finds', () => {
  fc.assert(
    fc.property(arrayOf(mostly(number)), wanted, (list, side) => {
      const general = outcomeOf(() => findExtreme(list, side, (value) => value));
      expect(outcomeOf(() => findExtreme(list, side))).toBe(general);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a key measures items as a function that reads it does', () => {
  fc.assert(
    fc.property(arrayOf(item), key, wanted, (list, name, side) => {
      const read = (value) => value?.[name];
      expect(outcomeOf(() => totalOf(list, name))).toBe(outcomeOf(() => totalOf(list, read)));
      expect(outcomeOf(() => findExtreme(list, side, name))).toBe(
        outcomeOf(() => findExtreme(list, side, read)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
