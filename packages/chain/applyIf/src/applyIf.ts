import { assertFunction } from '@dashlet/call';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Hands a value to a function if it passes a test, and otherwise returns it as it is. The test is a function or a
 * shorthand, and without one a truthy value passes.
 *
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
