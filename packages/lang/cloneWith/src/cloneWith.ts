import { copyWith, type CopyCustomizer } from '@dashlet/clone';

/**
 * Copies a value shallowly, with a function that may supply the copy.
 *
 * Where the customizer returns `undefined`, the value is copied as by `clone`. It is then also asked about the values
 * in a Set or Map, with `(value, key, parent)`.
 *
 * @example
 * const copyError = (value) => (value instanceof Error ? new Error(value.message) : undefined);
 * cloneWith(new Error('late'), copyError).message; // => 'late'
 * cloneWith([1, 2], copyError); // => [1, 2]
 */
export function cloneWith<T, Result>(
  value: T,
  customizer: (value: T, key: string | number | undefined, parent: unknown, copies: unknown) => Result,
): Exclude<Result, undefined | void> | (undefined extends Result ? T : never);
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
