import { copyWith, type CopyCustomizer } from '@dashlet/clone';

/** Whether a customizer's result may be `undefined`. Without `strictNullChecks`, any type would seem to allow that. */
type MayDecline<Result> = undefined extends string
  ? [Result] extends [void]
    ? true
    : false
  : undefined extends Result
    ? true
    : false;

/**
 * Copies a value shallowly, with a function that may supply the copy.
 *
 * Where the customizer returns `undefined`, the value is copied as by `clone`. It is then also asked about the values
 * in a Set or Map, with `(value, key, parent)`.
 *
 * @param value The original, which is left as it is.
 * @param [customizer] Gets the value, and gives its copy or `undefined`. By default, the value is copied as by
 *   `clone`.
 * @returns The customizer's answer, or else a shallow copy.
 * @see clone, cloneDeepWith
 * @keywords custom shallow copy, custom clone, copy special objects
 * @example
 * const copyError = (value) => (value instanceof Error ? new Error(value.message) : undefined);
 * cloneWith(new Error('late'), copyError).message; // => 'late'
 * cloneWith([1, 2], copyError); // => [1, 2]
 */
export function cloneWith<T, Result>(
  value: T,
  customizer: (value: T, key: string | number | undefined, parent: unknown, copies: unknown) => Result,
): Exclude<Result, undefined | void> | (MayDecline<Result> extends true ? T : never);
export function cloneWith<T>(value: T, customizer?: (value: T) => unknown): T;
export function cloneWith(
  value: unknown,
  customizer?: (value: unknown, ...context: never[]) => unknown,
): unknown {
  return copyWith(
    value,
    false,
    typeof customizer === 'function' ? (customizer as CopyCustomizer) : undefined,
  );
}
