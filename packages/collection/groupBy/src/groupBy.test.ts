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

test('groups text keys as it groups the same keys in arrays, which have no short path', () => {
  const key = fc.oneof(
    fc.constantFrom('__proto__', 'constructor', '', 1, '1'),
    fc.string({ unit: fc.constantFrom('a', 'b', 'A'), maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(key, { maxLength: 80, size: 'max' }), (keys) => {
      expect(Object.entries(groupBy(keys))).toEqual(Object.entries(groupBy(keys, (each) => [each])));
    }),
    { seed: 1 },
  );
});
