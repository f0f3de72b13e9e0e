import { keysOf } from '@dashlet/collection';
import { copyKeys, type Source } from '@dashlet/merge';
import { isObject } from '@dashlet/tag';

/**
 * Makes an object with the given prototype, and assigns it the own keys of `properties`. These are values, not
 * descriptors. A prototype that is not an object, `null` included, gives an ordinary object.
 *
 * @example
 * const door = create({ locked: false }, { label: 'front' });
 * door.locked; // => false
 * Object.keys(door); // => ['label']
 */
export function create<T extends object, P = unknown>(prototype: Source<T>, properties?: Source<P>): T & P;
export function create(prototype: unknown, properties?: unknown): object {
  return copyKeys(isObject(prototype) ? Object.create(prototype) : {}, properties, keysOf(properties));
}
