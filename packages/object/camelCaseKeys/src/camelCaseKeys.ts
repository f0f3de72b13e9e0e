import { convertKeys, type ConvertedKeys, type KeyCaseOptions } from '@dashlet/branch';
import { camelCase } from 'dashlet.camelcase';

const known = /* @__PURE__ */ new Map<string, string>();

/**
 * Copies nested data with every key as `camelCase` gives it.
 *
 * It enters arrays and plain objects, and keeps any other value as it is. Of two keys that become one, the later
 * wins. The result's type has the converted keys, if they are ASCII.
 *
 * @param value The data to convert, such as the body of a response.
 * @param [options] Which keys to convert.
 * @param [options.deep] Whether to convert nested objects too. If false, only the object itself changes, or each
 * object of an array. By default, true.
 * @param [options.exclude] Keys to leave as they are at any level, as strings or regular expressions. The values
 * under them are still converted. By default, none.
 * @returns A copy with the new keys. Cycles and shared references are kept.
 * @see snakeCaseKeys, mapKeysDeep, camelCase
 * @keywords snake case to camel case, convert api response keys, camelize, camelcase-keys
 * @example
 * camelCaseKeys({ user_id: 7, line_items: [{ unit_price: 2 }] }); // => { userId: 7, lineItems: [{ unitPrice: 2 }] }
 * camelCaseKeys({ _id: 1, is_new: true }, { exclude: ['_id'] }); // => { _id: 1, isNew: true }
 */
export function camelCaseKeys<T, Deep extends boolean = true, Kept extends string | RegExp = never>(
  value: T,
  options?: KeyCaseOptions<Deep, Kept> | number,
  guard?: object,
): ConvertedKeys<T, 'camel', Deep, Kept>;
export function camelCaseKeys(value: unknown, options?: KeyCaseOptions | number, guard?: unknown): unknown {
  return convertKeys(value, camelCase, known, options, guard);
}
