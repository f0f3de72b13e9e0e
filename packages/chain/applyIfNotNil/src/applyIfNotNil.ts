import { assertFunction } from '@dashlet/call';

/**
 * Hands a value to a function and returns the result, unless the value is `null` or `undefined`.
 *
 * @param value Something that may be missing. `0`, `''` and `false` count as present.
 * @param step The function that gets a value which is present.
 * @returns What `step` returned, or the same `null` or `undefined`.
 * @see applyIf, defaultTo, isNil
 * @keywords optional map, null safe call, skip if null, maybe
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
