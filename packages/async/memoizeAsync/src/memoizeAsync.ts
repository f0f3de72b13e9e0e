import { createCache, createTrie, placeNode, removeNode, type CacheOptions } from '@dashlet/cache';
import { checkFunction } from '@dashlet/check';
import { promiseOf } from '@dashlet/schedule';

/** An async function that remembers its results. */
export interface MemoizedAsync<Args extends unknown[], Result, This = unknown> {
  (this: This, ...args: Args): Promise<Awaited<Result>>;
  /** Forgets every result, also of the runs that are under way. */
  clear(): void;
}

/**
 * Makes an async function remember its result for each list of arguments.
 *
 * Arguments match as in `memoizeArgs`. Calls that come while a run is under way share it, however long it takes. A
 * rejection is forgotten, so the next call tries again.
 *
 * @param fn The function whose results to keep. It gets the `this` of the call that starts a run.
 * @param [options] Limits on what is kept.
 * @param [options.maxSize] The most results to keep. The least recently used goes first, and 0 only shares the runs
 * that are under way. By default, 1,000.
 * @param [options.maxAge] How long a result may be used, in milliseconds from when it arrived. By default, there is
 * no limit.
 * @returns A function that gives a promise of each result, and has `clear()` to forget them all.
 * @see memoizeArgs, debounceAsync, retry
 * @keywords cache a promise, deduplicate requests, request coalescing, async cache with expiry
 * @example
 * let requests = 0;
 * const loadUser = memoizeAsync(async (id) => ({ id, request: ++requests }), { maxAge: 60000 });
 * await Promise.all([loadUser(7), loadUser(7)]); // => [{ id: 7, request: 1 }, { id: 7, request: 1 }]
 */
export function memoizeAsync<Args extends unknown[], Result, This = unknown>(
  fn: (this: This, ...args: Args) => Result,
  options?: CacheOptions,
): MemoizedAsync<Args, Result, This>;
export function memoizeAsync(
  fn: (...args: unknown[]) => unknown,
  options?: CacheOptions,
): MemoizedAsync<unknown[], unknown> {
  checkFunction(fn, 'fn');
  const results = createCache<Promise<unknown>>(options);
  let runs = createTrie<Promise<unknown>>();

  function shareRun(receiver: unknown, args: unknown[]): Promise<unknown> {
    const runsAtStart = runs;
    const node = placeNode(runs, args);
    if (node.value) return node.value;
    // The promise is in place before `fn` is called, in case `fn` calls back in.
    let start!: (outcome: Promise<unknown>) => void;
    const run = (node.value = new Promise((resolve) => (start = resolve)));
    start(
      promiseOf(fn, receiver, args).then(
        (result) => {
          removeNode(node);
          if (runs === runsAtStart) results.write(args, run);
          return result;
        },
        (error) => {
          removeNode(node);
          throw error;
        },
      ),
    );
    return run;
  }

  function memoized(this: unknown, ...args: unknown[]): Promise<unknown> {
    return results.read(args)?.value ?? shareRun(this, args);
  }

  memoized.clear = () => {
    results.clear();
    runs = createTrie();
  };
  return memoized;
}
