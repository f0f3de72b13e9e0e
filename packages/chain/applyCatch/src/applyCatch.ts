import { assertFunction } from '@dashlet/call';

type ErrorClass = abstract new (...args: never[]) => unknown;

/**
 * Hands a value to a function and returns the result, or a fallback if the function throws.
 *
 * A promise is returned as it is, so its rejection is not caught.
 *
 * @param value The one argument that `step` gets.
 * @param step The function to try.
 * @param [caught] An error class, or an array of them. Errors of other classes are thrown on. By default, every error is caught.
 * @param [fallback] What to give when an error is caught. By default, `undefined`.
 * @returns What `step` returned, or the fallback if it threw.
 * @see attempt, applyIf, thru
 * @keywords try catch, ignore errors, safe parse, fallback on error
 * @example
 * applyCatch('{oops', JSON.parse); // => undefined
 * applyCatch('{oops', JSON.parse, SyntaxError, {}); // => {}
 * applyCatch('%', decodeURIComponent, [SyntaxError, RangeError], ''); // throws URIError
 */
export function applyCatch<T, Result, Fallback = undefined>(
  value: T,
  step: (value: T) => Result,
  caught?: ErrorClass | readonly ErrorClass[] | null,
  fallback?: Fallback,
): Result | Fallback;
export function applyCatch(value: unknown, step: unknown, caught?: unknown, fallback?: unknown): unknown {
  // Mistakes in the call are found first, so that they are not swallowed and hide no other error.
  assertFunction(step);
  const classes = caught == null ? undefined : [caught].flat();
  if (classes?.some((Kind) => typeof Kind !== 'function' || !Kind.prototype)) {
    throw new TypeError('Expected an error class, or an array of them');
  }
  try {
    return step(value);
  } catch (error) {
    if (!classes || classes.some((Kind) => error instanceof (Kind as ErrorClass))) return fallback;
    throw error;
  }
}
