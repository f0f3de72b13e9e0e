import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { random } from './random.js';

/** What a call gives when `Math.random` is at its lowest, halfway, and at its highest. */
function spread(...args) {
  return [0, 0.5, 1 - 2 ** -53].map((share) => {
    const source = vi.spyOn(Math, 'random').mockReturnValue(share);
    const value = random(...args);
    source.mockRestore();
    return value;
  });
}

test('reaches both bounds, in either order', () => {
  expect([spread(2, 6), spread('6', '2')]).toEqual([
    [2, 4, 6],
    [2, 4, 6],
  ]);
});

test('fills in missing bounds', () => {
  expect([spread(), spread(4), spread(-4)]).toEqual([
    [0, 1, 1],
    [0, 2, 4],
    [-4, -2, 0],
  ]);
});

test('gives a fraction when asked, or when a bound has one', () => {
  const middles = [
    spread(true),
    spread(3, true),
    spread(1, 2, true),
    spread(1, 1.5),
    spread(1n, 2n, true),
  ].map((values) => values[1]);
  expect(middles).toEqual([0.5, 1.5, 1.5, 1.25, 1.5]);
});

test('stays finite between the infinities', () => {
  expect(spread(-Infinity, Infinity).slice(0, 2)).toEqual([-Number.MAX_VALUE, 0]);
});

test('works as a callback', () => {
  const bounds = [4];
  expect(spread(4, 0, bounds)).toEqual([0, 2, 4]);
});

test('reaches every bigint of a range beyond exact numbers, and no other', () => {
  const base = 2n ** 70n;
  const offsets = new Set(Array.from({ length: 500 }, () => random(base + 2n, base) - base));
  expect(offsets).toEqual(new Set([0n, 1n, 2n]));
});

test('varies both the high and the low bits of a large bigint', () => {
  const draws = Array.from({ length: 500 }, () => random(2n ** 200n - 1n));
  expect(new Set(draws.map((value) => value >> 199n))).toEqual(new Set([0n, 1n]));
  expect(new Set(draws.map((value) => value & 1n))).toEqual(new Set([0n, 1n]));
});

test('draws from numbers as from values that have to be converted to them', () => {
  const bound = fc.integer({ min: -20, max: 20 }).map((halves) => halves / 2);
  const second = fc.oneof(bound, fc.constantFrom(undefined, true, false));
  const source = vi.spyOn(Math, 'random');
  fc.assert(
    fc.property(bound, second, fc.nat(999), (start, end, thousandths) => {
      source.mockReturnValue(thousandths / 1000);
      expect(random(start, end)).toBe(random(String(start), end));
    }),
    { seed: 1 },
  );
  source.mockRestore();
});
