import { hasPath, type NextSteps, type Path } from '@dashlet/path';

// A plain key that `T` does not declare becomes readable. The mark keeps a failed test from ruling `T` out.
type Holding<T, K extends PropertyKey> = { readonly '~has': true } & (K extends
  | keyof NonNullable<T>
  | `${string}${'.' | '['}${string}`
  ? unknown
  : string extends K
    ? unknown
    : Record<K, unknown>);

/**
 * Checks that every step of a path is an own property, whatever its value. `hasIn` accepts inherited ones too.
 *
 * @example
 * has({ user: { name: undefined } }, 'user.name'); // => true
 * has({}, 'toString'); // => false
 */
export function has<T, K extends PropertyKey>(
  object: T,
  path: K | NextSteps<T, K>,
): object is T & Holding<T, K>;
export function has<T, const P extends Path>(object: T, path: P | NextSteps<T, P>): boolean;
export function has(object: unknown, path: Path): boolean {
  return hasPath(object, path, false);
}
