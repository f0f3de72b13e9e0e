import fc from 'fast-check';
import { expect, test } from 'vitest';
import { original, standIn } from './built.js';

const theirs = original('lodash').require('fp.js');
const fp = (await standIn('lodash')).require('fp.js');

const NUMBERS = [1, 2, 3, 4, 5, 6];
const isEven = (n) => n % 2 === 0;

/** The result of a pipeline on the numbers, and the items that its `map` saw. */
function watch(library, build) {
  const seen: unknown[] = [];
  const result = build(
    library,
    library.map((item) => (seen.push(item), item)),
  )(NUMBERS);
  return { result, seen };
}

test.each([
  ['flow', (_, map) => _.flow(map, _.filter(isEven), _.take(2))],
  ['pipe, given a list', (_, map) => _.pipe([map, _.compact, _.filter(isEven), _.take(2)])],
  [
    'compose',
    (_, map) =>
      _.compose(
        _.take(2),
        _.reject((n) => !isEven(n)),
        map,
      ),
  ],
  ['flow, among other steps', (_, map) => _.flow(_.uniq, map, _.filter(isEven), _.take(2), _.uniq)],
])('%s reads no more than a take needs', (_, build) => {
  expect(watch(fp, build)).toEqual({ result: [2, 4], seen: [1, 2, 3, 4] });
  expect(watch(fp, build)).toEqual(watch(theirs, build));
});

test('a step that is not known, or comes after the take, ends the run', () => {
  expect(watch(fp, (_, map) => _.flow(map, (list) => list, _.take(1))).seen).toHaveLength(6);
  expect(watch(fp, (_, map) => _.flow(_.take(5), map, _.head)).seen).toHaveLength(5);
});

test('a callback that declares no parameter sees every item, as under lodash', () => {
  const counts = [fp, theirs].map((_) => {
    let count = 0;
    _.flow(
      _.map(() => count++),
      _.take(2),
    )(NUMBERS);
    return count;
  });
  expect(counts).toEqual([6, 6]);
});

test('a pipeline can be run again, and on what is no array', () => {
  const firstEven = fp.flow(fp.filter(isEven), fp.take(1));
  expect([[1, 2, 4], [8], { a: 3, b: 6 }, null].map((value) => firstEven(value))).toEqual([
    [2],
    [8],
    [6],
    [],
  ]);
});

test('placeholders and converted methods keep their meaning', () => {
  expect(fp.flow(fp.map(fp.__, [1, 2, 3]), fp.take(2))((n) => -n)).toEqual([-1, -2]);
  const indexes = fp.map.convert({ cap: false })((_, index) => index);
  expect(fp.flow(indexes, fp.take(2))(NUMBERS)).toEqual([0, 1]);
  const uncapped = fp.convert({ cap: false });
  expect(
    uncapped.flow(
      uncapped.map((_, index) => index),
      uncapped.take(2),
    )(NUMBERS),
  ).toEqual([0, 1]);
});

test('a step that is no function is refused', () => {
  expect(() => fp.flow(fp.map(isEven), 'take', fp.take(1))).toThrow('Expected a function');
});

test('a pipeline gives what its steps give one by one', () => {
  const callback = fc.constantFrom(isEven, (n) => n + 1, 'length', undefined, parseInt);
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('map', 'filter', 'reject'), callback),
    fc.tuple(
      fc.constantFrom('take', 'drop'),
      fc.constantFrom(-1, 0, 1, 2.5, '3', Infinity, NaN, undefined, null),
    ),
    fc.constant(['compact']),
  );
  const items = fc.sparseArray(fc.constantFrom(0, 1, 2, '10', null), { maxLength: 8 });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), items, (plan, list) => {
      const steps = plan.map(([name, ...args]) => (args.length > 0 ? fp[name](...args) : fp[name]));
      expect(fp.flow(steps)(list)).toStrictEqual(steps.reduce((value, run) => run(value), list));
    }),
    { seed: 1, numRuns: 500 },
  );
});
