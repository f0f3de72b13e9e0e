import { assertFunction } from '@dashlet/call';

/**
 * Hands a value to a function and returns the result, unless the value is `null` or `undefined`, which is returned
 * as it is.
 *
 * @example
 * applyIfNotNil('8080', Number); // => 8080
 * applyIfNotNil(null, Number); // => null
 */
export function applyIfNotNil<T, Result>(
  value: T,
  step: (value: NonNullable<T>) => Result,
): Result | (unknown extends T ? null | undefined : Extract<T, null | undefined>);
export function applyIfNotNil(value: unknown, step: unknown): unknown {
  assertFunction(step);
  return value == null ? value : step(value);
}
