import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flattenOnce, flattenTo } from './flatten.js';

const { tree } = fc.letrec((tie) => ({
  tree: fc.array(fc.oneof({ maxDepth: 5 }, fc.nat(), tie('tree')), { maxLength: 4 }),
}));

test('agrees with the built-in flat on dense arrays', () => {
  fc.assert(
    fc.property(tree, fc.nat(6), (list, depth) => {
      expect(flattenTo(list, depth)).toEqual(list.flat(depth));
    }),
    { seed: 1 },
  );
});

test('flattens one level the same way on either path', () => {
  const marked = fc
    .array(fc.nat(), { maxLength: 2 })
    .map((items) => ({ ...items, length: items.length, [Symbol.isConcatSpreadable]: true }));
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(), tree, marked)), (list) => {
      expect(flattenOnce(list)).toStrictEqual(flattenTo(list, 1));
    }),
    { seed: 1 },
  );
});

test('notices a loop of any length, at any distance from the root', () => {
  const wrap = (inner, levels) =>
    Array(levels)
      .fill(0)
      .reduce((list) => [0, list], inner);
  fc.assert(
    fc.property(fc.nat(40), fc.nat(40), (distance, length) => {
      const loop: unknown[] = [];
      loop.push(wrap(loop, length));
      expect(() => flattenTo(wrap(loop, distance), Infinity)).toThrow(
        new TypeError('Cannot flatten a circular array'),
      );
    }),
    { seed: 1 },
  );
});
