import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapshot } from '../../../tests/parity/snapshot.js';
import { crowd, graph, nested } from '../../../tests/support/structures.js';
import { json, Point } from '../../../tests/support/values.js';
import { copyInOrder } from './copyWith.js';
import { copyDeep, copyShallow, copyTypedArray, emptyLike } from './index.js';

test.each([
  ['deep', copyDeep, true],
  ['shallow', copyShallow, false],
])('the short path for a %s copy agrees with the general one', (_, copy, deep) => {
  const agree = (value: unknown) => {
    const inputs = new Map();
    snapshot(value, inputs, true);
    expect(snapshot(copy(value), inputs)).toBe(
      snapshot(Object(value) === value ? copyInOrder(value as object, deep) : value, inputs),
    );
  };
  fc.assert(fc.property(fc.oneof(json, nested, crowd, graph), agree), { seed: 1, numRuns: 400 });
});

test('copyTypedArray gives a Buffer and a typed array memory of their own', () => {
  for (const bytes of [Buffer.from([1, 2]), new Uint8Array([0, 1, 2]).subarray(1)]) {
    const copy = copyTypedArray(bytes);
    bytes.fill(9);
    expect([copy.constructor, ...copy]).toEqual([bytes.constructor, 1, 2]);
  }
});

test('emptyLike keeps a class, and nothing else', () => {
  expect(emptyLike(new Point())).toStrictEqual(Object.create(Point.prototype));
  expect(Object.getPrototypeOf(emptyLike(Object.create(null)))).toBe(Object.prototype);
  expect(Object.getPrototypeOf(emptyLike(class extends Point {}.prototype))).toBe(Object.prototype);
});
