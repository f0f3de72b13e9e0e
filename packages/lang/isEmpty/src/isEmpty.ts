import { hasLabel, isArguments, isArrayLike, isTypedArray, type Castable } from '@dashlet/tag';

type Inspected = { length?: unknown; size?: unknown; splice?: unknown; [Symbol.toStringTag]?: unknown };

/** Whether an object with a length is a list, and not a record with a field of that name. */
function isList(object: object): boolean {
  return (
    isArrayLike(object) &&
    (typeof (object as Inspected).splice === 'function' || isTypedArray(object) || isArguments(object))
  );
}

function isMapOrSet(object: object): boolean {
  return object instanceof Map || object instanceof Set || hasLabel(object, 'Map') || hasLabel(object, 'Set');
}

/**
 * Tells whether a value holds nothing: a string or list of length 0, a Map or Set of size 0, or anything else with
 * no own enumerable string keys. Numbers, booleans, `null` and `undefined` are therefore empty.
 *
 * @param [value] A string, list, Map, Set or object. It may be missing.
 * @returns `true` if there is no character, item, entry or key.
 * @see size, isNil, compact
 * @keywords empty object, empty array, has no keys, is blank
 * @example
 * isEmpty({}); // => true
 * isEmpty(new Set(['a'])); // => false
 * isEmpty({ length: 0 }); // => false
 * isEmpty(42); // => true
 */
export function isEmpty<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
// The mark lets a value that fails lose `null` and `undefined` from its type, and nothing else.
export function isEmpty<T>(
  value?: T | null,
): value is null | undefined | (T & { readonly '~empty'?: true } & Castable<T>);
export function isEmpty(value?: unknown): boolean {
  if (value == null) return true;
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;
  if (typeof value !== 'object' && typeof value !== 'function') return true;
  const object: Inspected = value;
  const { length, [Symbol.toStringTag]: label } = object;
  if (length !== undefined && isList(object)) return length === 0;
  if (label !== undefined && isMapOrSet(object)) return !object.size;
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    // A prototype's `constructor` is wiring, not data.
    if (
      key !== 'constructor' ||
      typeof object.constructor !== 'function' ||
      object.constructor.prototype !== object
    ) {
      return false;
    }
  }
  return true;
}
