import { isPlainObject as isPlain, type Castable } from '@dashlet/tag';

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

// The mark keeps a value that fails as it was.
// oxlint-disable-next-line typescript/no-explicit-any -- Only a record of `any` can be cast to an interface or a class.
type AnyFields = Record<PropertyKey, any> & { readonly '~plain'?: true };

/** Any fields at all, for a type that says nothing of its own, such as `unknown` or `Record<string, any>`. */
type FieldsOf<T> = keyof T extends never
  ? AnyFields
  : [string, 0] extends [keyof T, 1 & T[keyof T]]
    ? AnyFields
    : Record<PropertyKey, unknown>;

/**
 * Tells whether a value is an object literal, from any realm, or an object with no prototype.
 *
 * @param [value] Anything. Instances of classes do not count, nor do built-ins such as `Math`.
 * @returns `true` for an object such as `{}`, `JSON.parse` or `Object.create(null)` makes.
 * @see isObject, isObjectLike, toPlainObject
 * @keywords object literal, POJO, is record, is dictionary
 * @example
 * isPlainObject({ port: 80 }); // => true
 * isPlainObject(Object.create(null)); // => true
 * isPlainObject(new Map()); // => false
 * isPlainObject(['port']); // => false
 */
export function isPlainObject<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isPlainObject<T>(value?: T): value is Exclude<T, NeverPlain> & FieldsOf<T> & Castable<T>;
export function isPlainObject(value?: unknown): boolean {
  return isPlain(value);
}
