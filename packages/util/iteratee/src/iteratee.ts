import { copyPattern } from '@dashlet/clone';
import { toIteratee } from '@dashlet/iteratee';
import type { ValueAt } from '@dashlet/path';

/**
 * Turns a shorthand into the function that methods such as `map` and `filter` would use for it.
 *
 * A key or path reads a property, a `[path, value]` pair tests one, and an object is a pattern to match. A function
 * is returned as it is, and nothing at all gives a function that returns its argument. Pairs and patterns are copied,
 * so later changes to them have no effect.
 *
 * @example
 * const parcel = { size: { kg: 3 }, sent: true };
 * iteratee('size.kg')(parcel); // => 3
 * iteratee(['size.kg', 4])(parcel); // => false
 * iteratee({ sent: true })(parcel); // => true
 * iteratee()(5); // => 5
 */
export function iteratee<F extends (...args: never[]) => unknown>(callback: F): F;
export function iteratee(nothing?: null): <T>(value: T, ...ignored: unknown[]) => T;
export function iteratee<const P extends PropertyKey>(
  path: P,
): <T>(object: T, ...ignored: unknown[]) => ValueAt<T, P>;
export function iteratee(pattern: object): (object: unknown, ...ignored: unknown[]) => boolean;
export function iteratee(shorthand: unknown): (...args: unknown[]) => unknown;
export function iteratee(shorthand?: unknown): unknown {
  return toIteratee(typeof shorthand === 'function' ? shorthand : copyPattern(shorthand));
}
