import { createCache, type CacheOptions } from '@dashlet/cache';
import { checkFunction } from '@dashlet/check';

/**
 * Makes a function remember its result for each list of arguments, with limits on how many and for how long.
 *
 * Two calls match if they have as many arguments, and each is the same by `Object.is`. Unlike `memoize`, it looks at
 * every argument. A call that throws is not remembered. It sets no timers.
 *
 * @param fn The function whose results to keep. It gets each call's `this`, which plays no part in matching.
 * @param [options] Limits on what is kept.
 * @param [options.maxSize] The most results to keep. The least recently used goes first. It may be `Infinity`. By
 * default, 1,000.
 * @param [options.maxAge] How long a result may be used, in milliseconds. By default, there is no limit.
 * @returns A function like `fn`, with `clear()` to forget every result.
 * @see memoize, memoizeOne, memoizeAsync
 * @keywords lru cache, memoize several arguments, cache with expiry, ttl, memoizee
 * @example
 * let runs = 0;
 * const area = memoizeArgs((width, height) => (runs++, width * height), { maxSize: 100 });
 * [area(2, 3), area(2, 4), area(2, 3)]; // => [6, 8, 6]
 * runs; // => 2
 */
export function memoizeArgs<F extends (...args: never[]) => unknown>(
  fn: F,
  options?: CacheOptions,
): F & { clear(): void };
export function memoizeArgs(fn: (...args: unknown[]) => unknown, options?: CacheOptions): unknown {
  checkFunction(fn, 'fn');
  const { read, write, clear } = createCache(options);

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const kept = read(args);
    if (kept) return kept.value;
    const result = fn.apply(this, args);
    write(args, result);
    return result;
  }

  memoized.clear = clear;
  return memoized;
}
