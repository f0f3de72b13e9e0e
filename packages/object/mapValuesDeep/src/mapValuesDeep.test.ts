import { expect, test } from 'vitest';
import { chainOf, WRAPPERS } from '../../../../tests/support/structures.js';
import { foreign, Point } from '../../../../tests/support/values.js';
import { mapValuesDeep } from './mapValuesDeep.js';

const double = (value) => (typeof value === 'number' ? value * 2 : value);

test('maps the leaves of objects and arrays, and leaves the input as it was', () => {
  const data = { a: { b: { c: 1 } }, d: [{ e: 2 }] };
  expect(mapValuesDeep(data, double)).toEqual({ a: { b: { c: 2 } }, d: [{ e: 4 }] });
  expect(data).toEqual({ a: { b: { c: 1 } }, d: [{ e: 2 }] });
});

test('visits depth first, with the key and the parent', () => {
  const data = { a: [1, { b: 2 }], c: 3 };
  const calls: unknown[] = [];
  const mapped = mapValuesDeep(data, (...args) => void calls.push(args));
  expect(calls).toEqual([
    [1, 0, data.a],
    [2, 'b', data.a[1]],
    [3, 'c', data],
  ]);
  expect(mapped).toStrictEqual({ a: [undefined, { b: undefined }], c: undefined });
});

test('maps the values of Maps and Sets, from any realm', () => {
  const data = new foreign.Map([[1, new foreign.Set([2, [3]])]]);
  expect(mapValuesDeep(data, double)).toEqual(new Map([[1, new Set([4, [6]])]]));
});

test('hands over dates, instances and a root that is no container whole', () => {
  const kindOf = (value) => value.constructor.name;
  expect(mapValuesDeep([new Date(), new Point(), new Uint8Array(1)], kindOf)).toEqual([
    'Date',
    'Point',
    'Uint8Array',
  ]);
  expect(mapValuesDeep(4, double)).toBe(8);
});

test('does not look into what the iteratee returns, and takes shorthands', () => {
  expect(mapValuesDeep({ a: 1 }, (n) => [n])).toEqual({ a: [1] });
  expect(mapValuesDeep({ a: ['abc'] }, 'length')).toEqual({ a: [3] });
});

test('treats risky names, length and symbols as data', () => {
  const mapped = mapValuesDeep(JSON.parse('{"__proto__":{"x":1},"constructor":2,"length":3}'), double);
  expect(JSON.stringify(mapped)).toBe('{"__proto__":{"x":2},"constructor":4,"length":6}');
  expect(Object.getPrototypeOf(mapped)).toBe(Object.prototype);
  const mark = Symbol('mark');
  expect(mapValuesDeep({ [mark]: 1 }, double)[mark]).toBe(2);
});

test('keeps cycles and shared references', () => {
  const shared = { n: 1 };
  const data: any = { left: shared, right: shared };
  data.self = data;
  const mapped = mapValuesDeep(data, double);
  expect(mapped.self).toBe(mapped);
  expect(mapped.left).toBe(mapped.right);
  expect(mapped.left).toEqual({ n: 2 });
});

test.each(WRAPPERS.filter(([name]) => name !== 'instances'))(
  'maps through 100,000 levels of %s',
  (_, wrap) => {
    let level = mapValuesDeep(chainOf(100_000, wrap, 21), double);
    for (let depth = 0; depth < 100_000; depth++) level = level.next ?? [...level.values()][0];
    expect(level).toBe(42);
  },
);
