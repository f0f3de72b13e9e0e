import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { groupBy } from './groupBy.js';

test('keeps the order of values within a group', () => {
  expect(groupBy({ x: 'ant', y: 'bee', z: 'asp' }, 0)).toEqual({ a: ['ant', 'asp'], b: ['bee'] });
});

test('passes the value alone', () => {
  const keyFor = vi.fn();
  expect(groupBy([5], keyFor)).toEqual({ undefined: [5] });
  expect(keyFor.mock.calls).toEqual([[5]]);
});

test('joins values whose keys print the same, and keeps symbols as keys', () => {
  const mark = Symbol('mark');
  expect(groupBy([1, '1', 1n, [1], mark])).toEqual({ 1: [1, '1', 1n, [1]], [mark]: [mark] });
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as data', (name) => {
  const groups = groupBy([[name], name]);
  expect(Object.entries(groups)).toEqual([[name, [[name], name]]]);
  expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
});

test('groups a long list as it groups a short one', () => {
  const key = fc.constantFrom(
    '__proto__',
    'constructor',
    'toString',
    'a',
    ['a'],
    1,
    '1',
    null,
    Symbol.iterator,
  );
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (keys) => {
      const short = groupBy(keys);
      const long = groupBy(keys.flatMap((each) => Array(200).fill(each)));
      expect(Object.getPrototypeOf(long)).toBe(Object.prototype);
      expect(Reflect.ownKeys(long)).toEqual(Reflect.ownKeys(short));
      for (const name of Reflect.ownKeys(short)) {
        expect(long[name].filter((_, index) => index % 200 === 0)).toEqual(short[name]);
      }
    }),
    { seed: 1 },
  );
});
