import { joinIfNested } from '@dashlet/coerce';
import type { AnyFunction } from '@dashlet/call';

/**
 * Gives an object's method, by name, bound to the object. The method is looked up now; `bindKey` looks at each call.
 *
 * @param object The owner of the method, and the `this` of each call.
 * @param key The name of the method. If it holds no function, that is a TypeError.
 * @returns The method, which can then be passed around without its object.
 * @see bindKey, bind, bindAll
 * @keywords extract method, method as callback, bound method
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
