import { assertFunction } from '@dashlet/call';

type ErrorClass = abstract new (...args: never[]) => unknown;

/**
 * Hands a value to a function and returns the result, or a fallback if the function throws.
 *
 * Given a class or an array of classes, it catches only their instances and lets other errors through. A promise is
 * returned as it is, so its rejection is not caught.
 *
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
