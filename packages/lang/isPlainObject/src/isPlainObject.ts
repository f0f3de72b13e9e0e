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
export function isPlainObject<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isPlainObject<T>(value?: T): value is Exclude<T, NeverPlain> & Record<PropertyKey, unknown>;
export function isPlainObject(value?: unknown): boolean {
  return isPlain(value);
}
