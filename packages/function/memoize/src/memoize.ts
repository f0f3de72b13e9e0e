// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
type AnyFunction = (...args: any[]) => any;

// oxlint-disable-next-line typescript/no-explicit-any -- anything may be put in a cache, and caches differ in what they return
type Loose = any;

/** What a memoized function needs of its cache. A Map or a WeakMap will do. */
export interface MemoizeCache<Value = Loose> {
  has(key: unknown): boolean;
  get(key: unknown): Value | undefined;
  /** A cache that returns another cache is replaced by it. */
  set(key: unknown, value: Value): Loose;
  delete(key: unknown): Loose;
  clear?(): void;
}

/** A function with the cache of its results. */
export type Memoized<F extends AnyFunction> = F & { cache: MemoizeCache };

export interface Memoize {
  <F extends AnyFunction>(fn: F, toKey?: ((...args: Parameters<F>) => unknown) | null): Memoized<F>;
  /** Makes the cache of each function that is memoized from now on. */
  Cache: new () => MemoizeCache;
}

/**
 * Makes a function that remembers its results.
 *
 * Assign to `memoize.Cache` to give functions that are memoized afterwards another kind of cache, such as `WeakMap`.
 *
 * @param fn The function to run once for each key. A call that throws is not remembered.
 * @param [toKey] A function that gets the call's arguments and gives the key. By default, the key is the first
 *   argument alone.
 * @returns A function with its results in the property `cache`, a Map that you may edit or replace. It has no size
 *   limit.
 * @see once, debounce
 * @keywords cache function results, memoization, avoid recomputing, cache by argument
 * @example
 * let runs = 0;
 * const area = memoize((width, height) => (runs++, width * height), (width, height) => `${width}x${height}`);
 * [area(2, 3), area(2, 3), runs]; // => [6, 6, 1]
 * area.cache.get('2x3'); // => 6
 */
export const memoize: Memoize = /* @__PURE__ */ Object.assign(
  <F extends AnyFunction>(fn: F, toKey?: AnyFunction | null) => {
    if (typeof fn !== 'function' || typeof (toKey ?? fn) !== 'function') {
      throw new TypeError('Expected a function');
    }
    function recall(this: unknown, ...args: unknown[]): unknown {
      const key = toKey ? toKey.apply(this, args) : args[0];
      const store = recall.cache;
      // A Map answers in one look-up. Any other cache, which may expire entries or count hits, is asked `has` first.
      let value =
        store.has === Map.prototype.has && store.get === Map.prototype.get ? store.get(key) : undefined;
      if (value !== undefined) return value;
      if (store.has(key)) return store.get(key);
      value = fn.apply(this, args);
      recall.cache = (store.set(key, value) as MemoizeCache | undefined) || store;
      return value;
    }
    recall.cache = new (memoize.Cache || Map)();
    return recall as Memoized<F>;
  },
  { Cache: Map },
);
