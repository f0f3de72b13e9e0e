import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calls, ending, source, step, withSteps } from '../../support/chains.js';
import { json, smallInteger } from '../../support/values.js';
import { call, spy } from '../case.js';
import { chainParity, settle } from '../chainParity.js';
import { assertParity } from '../compare.js';
import { excusesFor } from '../excuses/index.js';
import { original, standIn } from './built.js';

const theirs = original('lodash');
const ours = await standIn('lodash');

const assertChainsAgree = chainParity(theirs.require(), ours.require());

describe("wrappers do as lodash's do when they", () => {
  test('end', () => {
    assertChainsAgree([ending], (_, wrapper, [name, args]) => settle(_, wrapper[name](...args)));
  });

  test('are sliced', () => {
    const parityCase = {
      args: fc.tuple(source, fc.constantFrom('map', 'head', 'toArray'), fc.nat(8), smallInteger),
      run: (_, [value, name, start, end]) => _.chain(value)[name]().slice(start, end).value(),
    };
    assertParity(theirs.require(), ours.require(), parityCase, []);
  });

  test('take another value', () => {
    assertChainsAgree([source], (_, wrapper, other) => [
      settle(_, wrapper.plant(other).head()),
      wrapper.value(),
    ]);
  });

  test('are their own iterator', () => {
    assertChainsAgree([], (_, wrapper) => [
      wrapper[Symbol.iterator]() === wrapper,
      wrapper.next(),
      [...wrapper],
      [...wrapper],
    ]);
  });

  test('are changed by chain()', () => {
    assertChainsAgree([], (_, wrapper) => [
      wrapper.chain() === wrapper,
      _(wrapper) === wrapper,
      settle(_, wrapper.size()),
    ]);
  });

  test('are serialised', () => {
    assertChainsAgree([], (_, wrapper) => JSON.stringify(wrapper));
  });

  test('are given another __wrapped__', () => {
    const parityCase = {
      args: fc.tuple(source, fc.array(step, { maxLength: 4 }), source),
      run(_, [second, steps, first]) {
        const root = _.chain(first);
        const before = root.__wrapped__;
        root.__wrapped__ = second;
        return [before, withSteps(root, steps).value()];
      },
    };
    assertParity(theirs.require(), ours.require(), parityCase, excusesFor('chain'));
  });

  test('finish one step before the next, if nothing stops early', () => {
    const visit = fc.constant(0).map(() => spy((n) => n % 3, 2));
    const parityCase = {
      args: fc.tuple(fc.array(smallInteger), fc.array(calls('map filter reject', visit), { maxLength: 4 })),
      run: (_, [list, steps]) => withSteps(_(list), steps).value(),
    };
    assertParity(theirs.require(), ours.require(), parityCase, []);
  });

  test.each(['lodash.js', 'core.js'])('end an implicit chain or not, in %s', (file) => {
    const wrapping = ({ require }) => {
      const _ = require(file).runInContext?.() ?? require(file);
      const names = Object.keys(_.prototype).filter((name) => !['noConflict', 'mixin'].includes(name));
      const wraps = (name, start) => {
        try {
          return start([1, 2])[name]() instanceof _;
        } catch {
          return false;
        }
      };
      return [_, _.chain].map((start) => names.filter((name) => wraps(name, start)).sort());
    };
    expect(wrapping(ours)).toEqual(wrapping(theirs));
  });
});

test('a map that skips items gives what the methods give one by one', () => {
  const _ = ours.require();
  const count = fc.oneof(fc.integer({ min: -7, max: 7 }), fc.constantFrom(undefined, 1.5, '2'));
  const part = fc.tuple(
    fc.constantFrom(...'drop dropRight take takeRight tail initial slice head last'.split(' ')),
    fc.array(count, { maxLength: 2 }),
  );
  const other = fc.constantFrom(
    ['map', [(item, ...rest) => [item, rest[0]]]],
    ['map', ['0']],
    ['filter', [(item) => item !== 2]],
  );
  const data = fc.oneof(fc.array(fc.nat(3), { maxLength: 8 }), fc.constant({ a: 1, b: 2, c: 3 }));
  fc.assert(
    fc.property(data, fc.array(fc.oneof(part, other), { maxLength: 5 }), (start, steps) => {
      const chained = steps.reduce((wrapper, [name, args]) => wrapper[name](...args), _.chain(start));
      expect(chained.value()).toEqual(steps.reduce((value, [name, args]) => _[name](value, ...args), start));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("sum agrees with lodash 4's", () => {
  const parityCase = call(fc.oneof(fc.array(json), json), fc.constantFrom('a', 0, String));
  assertParity(theirs.require().sum, ours.require().sum, parityCase, excusesFor('sumBy'));
});

describe.each([
  ['lodash', theirs],
  ['the stand-in', ours],
])('%s', (_name, { require }) => {
  const _ = require();

  test('reads no further than a take, a find or a slice needs', () => {
    const seen = [];
    const doubled = _(_.range(1000)).map((n) => (seen.push(n), n * 2));
    expect([doubled.take(2).value(), doubled.find((n) => n > 1)]).toEqual([[0, 2], 2]);
    expect(seen).toEqual([0, 1, 0, 1]);
    expect(doubled.slice(2, 4).value()).toEqual([4, 6]);
    expect(Math.max(...seen)).toBe(3);
  });

  test.each([
    ['last', (wrapper) => wrapper.last(), 18, [9]],
    ['takeRight', (wrapper) => wrapper.takeRight(2).value(), [16, 18], [8, 9]],
    ['drop and take', (wrapper) => wrapper.drop(5).take(2).value(), [10, 12], [5, 6]],
    ['slice', (wrapper) => wrapper.slice(-3, -1).value(), [14, 16], [7, 8]],
    ['tail, initial and head', (wrapper) => wrapper.tail().initial().head(), 2, [1]],
  ])('maps only the items kept by %s', (_steps, end, result, items) => {
    const seen = [];
    expect(end(_(_.range(10)).map((n) => (seen.push(n), n * 2)))).toEqual(result);
    expect(seen.sort()).toEqual(items);
  });

  test("sums as lodash 4 does, and has none of dashlet's further steps", () => {
    expect([_.sum(['1', 2]), _.sum([{ n: 1 }], 'n'), _([1, 2]).sum()]).toEqual(['12', { n: 1 }, 3]);
    expect([_([]).toFunction, _([]).pluck]).toEqual([undefined, undefined]);
  });

  test('takes a shorthand in _.times, and none in the module', () => {
    expect([_.times(2, 'a'), require('times')(2, 'a'), require('times')(2, String)]).toEqual([
      [undefined, undefined],
      [0, 1],
      ['0', '1'],
    ]);
  });

  test("carries on from another copy's wrapper", () => {
    const other = _.runInContext()([1, 2]).concat(3);
    expect([_(other) instanceof _, _(other).sum(), other instanceof _]).toEqual([true, 6, false]);
  });

  test('compares a wrapper by its value', () => {
    expect([_.isEqual(_({ a: 1 }), { a: 1 }), _.isEqual([[2]], [_([1]).map((n) => n * 2)])]).toEqual([
      true,
      true,
    ]);
    expect(_.isEqual(_({ a: 1 }), { a: 2 })).toBe(false);
  });

  test('builds a chain of chosen methods from its modules', () => {
    const bare = require('wrapperLodash');
    require('mixin')(bare, { map: require('map'), thru: require('thru') });
    Object.assign(bare.prototype, {
      value: require('value'),
      at: require('wrapperAt'),
      reverse: require('wrapperReverse'),
    });
    expect(require('chain')([1, 2, 3]).map(String).reverse().at(0, 1).value()).toEqual(['3', '2']);
    expect(bare([]).filter).toBeUndefined();
  });
});
