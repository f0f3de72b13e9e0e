import fc from 'fast-check';
import { crowd, graph, lookalikes, nested } from '../../support/structures.js';
import { anything, arrayOf, fresh, item, json, key, mostly, path, recordOf } from '../../support/values.js';
import { asCallback, call, callback, shorthand, spy, type Case, type Cases } from '../case.js';

/** Spies on all but a customizer's last argument, the library's private record of what it has seen. */
const customizerOf = (arity, ...bodies: ((...args: any[]) => unknown)[]) =>
  fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...bodies).map((body) => spy(body, arity)) },
    fc.constantFrom<unknown>(undefined, null, 1),
  );

const comparerOf = (arity) =>
  customizerOf(
    arity,
    () => undefined,
    (a, b) => (typeof a === 'number' && typeof b === 'number' ? 1 : undefined),
    (_a, _b, at) => (at === 'b' || at === 1 ? true : undefined),
    (a) => (typeof a === 'string' ? null : undefined),
    (...args) => (args.length === 6 && args[5].get(args[0]) ? 'seen' : undefined),
  );

const copier = customizerOf(
  3,
  () => undefined,
  (value) => (typeof value === 'number' ? 7 : undefined),
  (value, at) => (at === 'a' ? value : undefined),
  (value) => (Array.isArray(value) ? null : undefined),
  (...args) => (args.length === 4 && args[3].has(args[0]) ? [args[3].get(args[0])] : undefined),
);

const pairs = [
  lookalikes(json),
  lookalikes(nested),
  lookalikes(crowd),
  lookalikes(graph),
  fc.tuple(graph, graph),
  fc.tuple(anything, anything),
];
const CROWDS = 2;
const fieldPairs = pairs.map((pair) => pair.map(([a, b]) => [{ a, b: 1 }, { a: b }]));
const values = [json, anything, nested, graph];

/** Writing out both parents at every call is too slow for crowds, and the smaller values show them. */
const withComparer = (pair, index): Case => ({
  args: fc.tuple(pair, comparerOf(index === CROWDS ? 3 : 5)).map(([both, last]: any) => [...both, last]),
});

/** Makes a function from the last arguments, and calls it with each of the first. */
function maker(inputs: fc.Arbitrary<unknown>, ...args: fc.Arbitrary<unknown>[]): Case {
  return {
    args: fc.tuple(arrayOf(inputs), ...args),
    run: (method, [list, ...rest]) => list.map((input) => method(...rest)(input)),
  };
}

const rules = mostly(recordOf(callback));

export default {
  isEqual: [...pairs.map((args) => ({ args })), asCallback(anything)],
  isEqualWith: pairs.map(withComparer),
  isMatch: [...[...fieldPairs, pairs[1], pairs[5]].map((args) => ({ args })), asCallback(anything)],
  isMatchWith: [...fieldPairs, pairs[1], pairs[5]].map(withComparer),
  clone: [...values.map((value) => call(value)), asCallback(anything)],
  cloneDeep: [...values.map((value) => call(value)), asCallback(anything)],
  cloneWith: [call(nested, copier), call(graph, copier), asCallback(anything)],
  cloneDeepWith: [...values.map((value) => call(value, copier)), asCallback(anything)],
  matches: [
    maker(item, mostly(recordOf(json))),
    { args: fc.oneof(...fieldPairs), run: (method, [object, pattern]) => method(pattern)(object) },
  ],
  matchesProperty: [
    maker(item, mostly(path), mostly(json)),
    {
      args: fc.tuple(
        fc.oneof(...pairs),
        fresh(
          () => 'a',
          () => '[a]',
          () => ['a'],
        ),
      ),
      run: (method, [[a, expected], at]) => method(at, expected)({ a }),
    },
  ],
  iteratee: [
    maker(item, shorthand),
    maker(item, callback),
    maker(recordOf(anything), fc.tuple(key, anything)),
  ],
  property: [maker(item, mostly(path))],
  propertyOf: [maker(mostly(path), item)],
  conforms: [maker(item, rules)],
  conformsTo: [call(item, rules)],
} satisfies Cases;
