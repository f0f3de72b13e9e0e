import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinIfNested, numeralIfNested } from './nested.js';

class Pair extends Array {
  toString() {
    return '7';
  }
}

const leaf = fc.constantFrom<unknown>(1, -0, ' 2 ', 'a', '', null, undefined, true, 3n, {}, Pair.of([1], 2));
const { list } = fc.letrec((tie) => ({
  list: fc.array(fc.oneof({ maxDepth: 5 }, leaf, tie('list')), { maxLength: 2 }),
}));

test('nested arrays convert as the engine converts them', () => {
  fc.assert(
    fc.property(list, (value) => {
      expect(String(joinIfNested(value))).toBe(String(value));
      expect(Number(numeralIfNested(value))).toBe(Number(value));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an array that comes back to itself leaves a gap', () => {
  const loop: unknown[] = [];
  loop.push([loop]);
  expect([joinIfNested([1, loop, 2]), joinIfNested(loop)]).toEqual(['1,,2', '']);
  expect([[1, loop], loop].map((value) => Number(numeralIfNested(value)))).toEqual([NaN, 0]);
});

test('a value with a conversion of its own is left to it', () => {
  for (const value of [Pair.of([1], 2), Object.assign([[1]], { toString: () => '7' }), new Date(0), 'a']) {
    expect(joinIfNested(value)).toBe(value);
  }
});
