import { afterEach, expect, test, vi } from 'vitest';
import { memoize } from './memoize.js';

afterEach(() => {
  memoize.Cache = Map;
});

test('keys by the first argument, without turning it into text', () => {
  const made = memoize((...args: unknown[]) => args);
  expect([made(1, 'a'), made(1, 'b'), made('1', 'c'), made('__proto__')]).toEqual([
    [1, 'a'],
    [1, 'a'],
    ['1', 'c'],
    ['__proto__'],
  ]);
});

test('remembers undefined, and not an error', () => {
  const fn = vi.fn().mockImplementationOnce(() => {
    throw new RangeError('first');
  });
  const made = memoize(fn);
  expect(() => made(1)).toThrow('first');
  made(1);
  made(1);
  expect(fn).toHaveBeenCalledTimes(2);
});

test('gives the receiver to the function and to toKey', () => {
  const made = memoize(
    function (this: any) {
      return this.value;
    },
    function (this: any) {
      return this.id;
    },
  );
  expect(
    [
      { id: 1, value: 'a' },
      { id: 1, value: 'b' },
      { id: 2, value: 'c' },
    ].map((self) => made.call(self)),
  ).toEqual(['a', 'a', 'c']);
});

test('follows edits to its cache, and a new cache', () => {
  const made = memoize((n: number) => n * 2);
  made.cache.set(1, 9);
  expect(made(1)).toBe(9);
  made.cache = new Map();
  expect(made(1)).toBe(2);
});

test('makes caches with memoize.Cache, or Map when that is unset', () => {
  memoize.Cache = WeakMap;
  expect(memoize(String).cache).toBeInstanceOf(WeakMap);
  memoize.Cache = undefined as any;
  expect(memoize(String).cache).toBeInstanceOf(Map);
});

test('lets a cache expire an entry through has', () => {
  let runs = 0;
  const made = memoize(() => ++runs);
  made.cache.has = () => false;
  expect([made(), made()]).toEqual([1, 2]);
});

test('keeps a cache whose set returns nothing, and adopts one that set returns', () => {
  const made = memoize(String);
  const silent = Object.assign(new Map(), { set() {} });
  made.cache = silent;
  made(1);
  expect(made.cache).toBe(silent);
  made.cache = Object.assign(new Map(), { set: () => silent });
  made(1);
  expect(made.cache).toBe(silent);
});

test('rejects what is not a function', () => {
  expect(() => memoize(1 as any)).toThrow(new TypeError('Expected a function'));
  expect(() => memoize(String, 0 as any)).toThrow(new TypeError('Expected a function'));
});
