import { keysOf } from '@dashlet/collection';
import { copyKeys, type Source } from '@dashlet/merge';
import { isObject } from '@dashlet/tag';

/**
 * Makes an object with the given prototype, and assigns it some properties.
 *
 * @param prototype What the new object inherits from. A value that is not an object, `null` included, gives an ordinary
 *   object.
 * @param [properties] An object whose own keys are assigned. They hold values, not descriptors. By default, there are
 *   none.
 * @returns The new object.
 * @see assign, clone
 * @keywords inherit from object, new object with prototype, subclass
 * @example
 * const door = create({ locked: false }, { label: 'front' });
 * door.locked; // => false
 * Object.keys(door); // => ['label']
 */
export function create<T extends object, P = unknown>(prototype: Source<T>, properties?: Source<P>): T & P;
export function create(prototype: unknown, properties?: unknown): object {
  return copyKeys(isObject(prototype) ? Object.create(prototype) : {}, properties, keysOf(properties));
}
