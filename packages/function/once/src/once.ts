/**
 * Makes a function that runs on its first call only.
 *
 * @param fn What to run, with the arguments and `this` of that call. If it throws, it is not tried again.
 * @returns A function that gives the first call's result ever after.
 * @see before, after, memoize
 * @keywords run only once, lazy initialization, singleton, one time
 * @example
 * let opened = 0;
 * const open = once(() => ++opened);
 * open(); // => 1
 * open(); // => 1
 */
// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
export function once<F extends (...args: any[]) => unknown>(fn: F): F {
  if (typeof fn !== 'function') throw new TypeError('Expected a function');
  let unused: F | undefined = fn;
  let result: unknown;
  return function (this: unknown, ...args: unknown[]) {
    if (unused !== undefined) {
      const run = unused;
      // Let go first: the function may call its wrapper, and whatever it holds can now be collected.
      unused = undefined;
      result = run.apply(this, args);
    }
    return result;
  } as F;
}
