import { copyPattern } from '@dashlet/clone';
import { toIteratee, type Found } from '@dashlet/iteratee';
import type { ValueAt } from '@dashlet/path';

/**
 * Turns a shorthand into the function that methods such as `map` and `filter` would use for it. Pairs and patterns
 * are copied, so later changes to them have no effect.
 *
 * @param [shorthand] A key or path to read, a `[path, value]` pair to test, an object to match, or a function. By
 *   default, the result returns its argument.
 * @returns The function that the shorthand stands for. A function is returned as it is.
 * @see property, matches, matchesProperty, identity
 * @keywords shorthand to function, make a callback
 * @example
 * const parcel = { size: { kg: 3 }, sent: true };
 * iteratee('size.kg')(parcel); // => 3
 * iteratee(['size.kg', 4])(parcel); // => false
 * iteratee({ sent: true })(parcel); // => true
 * iteratee()(5); // => 5
 */
export function iteratee<F extends (...args: never[]) => unknown>(shorthand: F): F;
export function iteratee(shorthand?: null): <T>(value: T, ...ignored: unknown[]) => T;
export function iteratee<const P extends PropertyKey>(
  shorthand: P,
): <T, Expected = unknown>(object: T, ...ignored: unknown[]) => Found<ValueAt<T, P>, Expected>;
export function iteratee(shorthand: object): (object: unknown, ...ignored: unknown[]) => boolean;
export function iteratee(shorthand: unknown): (...args: unknown[]) => unknown;
export function iteratee(shorthand?: unknown): unknown {
  return toIteratee(typeof shorthand === 'function' ? shorthand : copyPattern(shorthand));
}
