import { filter } from 'dashlet.filter';
import { map } from 'dashlet.map';
import { sum } from 'dashlet.sum';
import { take } from 'dashlet.take';
import { expect, test, vi } from 'vitest';
import { createChain } from './createChain.js';

test('the given functions are the steps, and no others', () => {
  const start = createChain({ map, filter, sum });
  expect(
    start([{ n: 1 }, { n: 0 }, { n: 5 }])
      .filter('n')
      .map('n')
      .sum()
      .value(),
  ).toBe(6);
  expect(start([]).take).toBeUndefined();
});

test('a step gets the value so far, then its own arguments', () => {
  const start = createChain({ list: (...args) => args });
  expect(start('a').list().list(1).list(2, 3).value()).toEqual([[['a'], 1], 2, 3]);
});

test("an alias of dashlet's method is fused like it", () => {
  const double = vi.fn((n) => n * 2);
  expect(createChain({ collect: map, limit: take })([1, 2, 3]).collect(double).limit(1).value()).toEqual([2]);
  expect(double).toHaveBeenCalledTimes(1);
});

test('a function of your own is called, whatever its name', () => {
  const start = createChain({ map, take: (list, count) => list.slice(-count) });
  expect(
    start([1, 2, 3])
      .map((n) => n * 2)
      .take(1)
      .value(),
  ).toEqual([6]);
});

test('mixin adds and replaces steps, for this function alone', () => {
  const [start, other] = [createChain({ sum }), createChain({ sum })];
  const before = start([1, 2]).sum();
  expect(start.mixin({ sum: () => 'replaced', total: sum })).toBe(start);
  expect([start([1, 2]).sum().value(), start([1, 2]).total().value()]).toEqual(['replaced', 3]);
  expect([before.value(), other([1, 2]).sum().value(), other([]).total]).toEqual([3, 3, undefined]);
});

test('steps may have risky names', () => {
  const start = createChain({ ['__proto__']: (n) => n + 1, constructor: (n) => n * 10 });
  expect(start(1).__proto__().constructor().value()).toBe(20);
});

test.each([
  ['ab😀', ['a', 'b', '😀']],
  [{ a: 1, b: 2 }, [1, 2]],
  [new Map([['a', 1]]), [['a', 1]]],
  [null, []],
])('for…of on %o yields %j', (value, items) => {
  expect([...createChain({})(value)]).toEqual(items);
});

test.each([
  [{ map, filter: undefined }, 'Expected a function for "filter", but got undefined'],
  [{ limit: 3 }, 'Expected a function for "limit", but got a number'],
  [{ settings: {} }, 'Expected a function for "settings", but got an object'],
  [{ value: map }, 'A step cannot be named "value": chains use that name'],
  [undefined, 'Expected an object of functions, such as { map, filter }, but got undefined'],
  [[map], 'Expected an object of functions, such as { map, filter }, but got an array'],
  [map, 'Expected an object of functions, such as { map, filter }, but got a function'],
])('%o is refused', (methods, message) => {
  expect(() => createChain(methods)).toThrow(new TypeError(message));
});

test('a refused mixin adds nothing', () => {
  const start = createChain({});
  expect(() => start.mixin({ sum, map: null })).toThrow('"map", but got null');
  expect(start([]).sum).toBeUndefined();
});
