import { isPlainObject as isPlain } from '@dashlet/tag';

type NeverPlain =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | readonly unknown[]
  | Function;

/**
 * Tells whether a value is an object literal, from any realm, or an object with no prototype.
 *
 * @example
 * isPlainObject({ port: 80 }); // => true
 * isPlainObject(Object.create(null)); // => true
 * isPlainObject(new Map()); // => false
 * isPlainObject(['port']); // => false
 */
export function isPlainObject<T>(value?: T): value is Exclude<T, NeverPlain> & Record<PropertyKey, unknown> {
  return isPlain(value);
}
