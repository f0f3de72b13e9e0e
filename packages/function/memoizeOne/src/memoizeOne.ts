import { checkFunction } from '@dashlet/check';

function areSame(args: unknown[], lastArgs: unknown[]): boolean {
  if (args.length !== lastArgs.length) return false;
  for (let index = 0; index < args.length; index++) {
    if (!Object.is(args[index], lastArgs[index])) return false;
  }
  return true;
}

/**
 * Makes a function remember its last call only, and give that result again while the arguments stay the same.
 *
 * A call with another `this` never matches. A call that throws is not remembered, and the one before it stays.
 *
 * @param fn The function whose last result to keep.
 * @param [isEqual] A function that gets the two lists `(args, lastArgs)`, and says whether they match. By default,
 * they must be as long, and each argument the same by `Object.is`.
 * @returns A function like `fn`, with `clear()` to forget the last call.
 * @see memoizeArgs, memoize, once
 * @keywords cache the last result, selector, derived state, memoize-one
 * @example
 * const visible = memoizeOne((items, query) => items.filter((item) => item.includes(query)));
 * const fruit = ['fig', 'plum'];
 * visible(fruit, 'f') === visible(fruit, 'f'); // => true
 */
export function memoizeOne<F extends (...args: never[]) => unknown>(
  fn: F,
  isEqual?: (args: Parameters<F>, lastArgs: Parameters<F>) => unknown,
): F & { clear(): void };
export function memoizeOne(
  fn: (...args: unknown[]) => unknown,
  isEqual: (args: unknown[], lastArgs: unknown[]) => unknown = areSame,
): unknown {
  checkFunction(fn, 'fn');
  checkFunction(isEqual, 'isEqual');
  let last: { receiver: unknown; args: unknown[]; result: unknown } | undefined;

  function memoized(this: unknown, ...args: unknown[]): unknown {
    const kept = last;
    if (kept !== undefined && kept.receiver === this && isEqual(args, kept.args)) return kept.result;
    const result = fn.apply(this, args);
    last = { receiver: this, args, result };
    return result;
  }

  memoized.clear = () => {
    last = undefined;
  };
  return memoized;
}
