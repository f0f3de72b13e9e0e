import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chainOf, crowd, graph, lookalikes, nested } from '../../../tests/support/structures.js';
import { json } from '../../../tests/support/values.js';
import { createFingerprinter } from './fingerprint.js';
import { areEqual, matchesValue } from './index.js';
import { matchInFull } from './matching.js';

const pair = fc.oneof(...[json, nested, crowd, graph].map(lookalikes), fc.tuple(graph, graph));
const options = { seed: 1, numRuns: 500 };

test('the short path for equality agrees with the general one', () => {
  fc.assert(
    fc.property(pair, ([a, b]) => areEqual(a, b) === areEqual(a, b, () => undefined)),
    options,
  );
});

test('the short path for patterns agrees with the general one', () => {
  fc.assert(
    fc.property(pair, ([a, b]) => matchesValue(a, b) === matchInFull(a, b)),
    options,
  );
});

test.each([30, 63])('values compare below %i levels as they do at the top', (levels) => {
  const bury = (value: unknown) => chainOf(levels, (next) => ({ next }), [value]);
  const agree = ([a, b]: unknown[]) =>
    areEqual(bury(a), bury(b)) === areEqual(a, b) && matchesValue(bury(a), bury(b)) === matchesValue(a, b);
  fc.assert(fc.property(pair, agree), options);
});

test('equal values have one fingerprint', () => {
  const agree = ([a, b]: unknown[]) => {
    const fingerprint = createFingerprinter();
    return !areEqual(a, b) || fingerprint(a, 3) === fingerprint(b, 3);
  };
  fc.assert(fc.property(pair, agree), options);
});

test('records that differ only in how their values are arranged have different fingerprints', () => {
  const fingerprint = createFingerprinter();
  const cells = Array.from({ length: 900 }, (_, index) => ({ x: index % 30, y: Math.floor(index / 30) }));
  expect(new Set(cells.map((cell) => fingerprint(cell, 1))).size).toBe(900);
});
