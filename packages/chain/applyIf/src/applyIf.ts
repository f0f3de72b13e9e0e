import { assertFunction } from '@dashlet/call';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Hands a value to a function if it passes a test, and otherwise returns it as it is.
 *
 * @param value What to test, and to hand over if it passes.
 * @param step The function that gets a value which passed.
 * @param [test] A function that gets the value, or a shorthand. By default, a truthy value passes.
 * @returns What `step` returned, or the value itself if it failed the test.
 * @see applyIfNotNil, cond, thru
 * @keywords conditional step, apply when, transform if, optional transform
 * @example
 * applyIf('42', Number, isString); // => 42
 * applyIf({ draft: false }, () => null, 'draft'); // => { draft: false }
 */
export function applyIf<T, Narrowed extends T, Result>(
  value: T,
  step: (value: Narrowed) => Result,
  test: (value: T) => value is Narrowed,
): Result | Exclude<T, Narrowed>;
export function applyIf<T, Result>(value: T, step: (value: T) => Result, test?: ValueIteratee<T>): Result | T;
export function applyIf(value: unknown, step: unknown, test?: unknown): unknown {
  assertFunction(step);
  return toIteratee(test)(value) ? step(value) : value;
}
