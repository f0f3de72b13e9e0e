import { joinIfNested } from '@dashlet/coerce';
import type { AnyFunction } from '@dashlet/call';

/**
 * Gives an object's method, by name, bound to the object. The method is looked up now; `bindKey` looks at each call.
 *
 * @example
 * const isAllowed = bound(new Set(['GET', 'HEAD']), 'has');
 * ['GET', 'PUT'].filter(isAllowed); // => ['GET']
 * bound({}, 'has'); // throws TypeError
 */
export function bound<Key extends PropertyKey, T extends { readonly [K in Key]: AnyFunction }>(
  object: T,
  key: Key,
): OmitThisParameter<T[Key]>;
export function bound(object: Record<PropertyKey, unknown> | null, key: PropertyKey): AnyFunction {
  const fn = object?.[joinIfNested(key)];
  if (typeof fn !== 'function')
    throw new TypeError(`Expected a function at the key "${String(joinIfNested(key))}"`);
  return Function.prototype.bind.call(fn, object);
}
