import { hasPath, type NextSteps, type Path, type Settled } from '@dashlet/path';

// The mark keeps a failed test from ruling `T` out. It is optional, so that it stands in the way of no cast.
type Tested = { readonly '~has'?: true };

// A plain key that `T` does not declare becomes readable.
type Holding<T, K extends PropertyKey> = Tested &
  (K extends keyof NonNullable<T> | `${string}${'.' | '['}${string}`
    ? unknown
    : string extends K
      ? unknown
      : Record<K, unknown>);

/**
 * Checks that every step of a path is an own property, whatever its value.
 *
 * @param object The value to look in. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @returns `true` if the path exists, even where it holds `undefined`.
 * @see hasIn, get, unset
 * @keywords key exists, has own property, check nested property, path exists
 * @example
 * has({ user: { name: undefined } }, 'user.name'); // => true
 * has({}, 'toString'); // => false
 */
export function has<T, K extends PropertyKey>(
  object: T & Settled<keyof NonNullable<T> | K>,
  path: K | NextSteps<T, K>,
): object is T & Settled<keyof NonNullable<T> | K> & Holding<T, K>;
export function has<T, K extends PropertyKey>(
  object: T,
  path: K | NextSteps<T, K>,
): object is T & Tested & Record<K, unknown>;
export function has<T, const P extends Path>(object: T, path: P | NextSteps<T, P>): boolean;
export function has(object: unknown, path: Path): boolean {
  return hasPath(object, path, false);
}
