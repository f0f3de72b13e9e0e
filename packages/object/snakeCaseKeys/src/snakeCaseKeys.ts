import { convertKeys, type ConvertedKeys, type KeyCaseOptions } from '@dashlet/branch';
import { snakeCase } from 'dashlet.snakecase';

const known = /* @__PURE__ */ new Map<string, string>();

/**
 * Copies nested data with every key as `snakeCase` gives it.
 *
 * It enters arrays and plain objects, and keeps any other value as it is. A number is a word of its own, so `line2`
 * becomes `line_2`. Of two keys that become one, the later wins. The result's type has the converted keys, if they
 * are ASCII.
 *
 * @param value The data to convert, such as a row for a database.
 * @param [options] Which keys to convert.
 * @param [options.deep] Whether to convert nested objects too. If false, only the object itself changes, or each
 * object of an array. By default, true.
 * @param [options.exclude] Keys to leave as they are at any level, as strings or regular expressions. The values
 * under them are still converted. By default, none.
 * @returns A copy with the new keys. Cycles and shared references are kept.
 * @see camelCaseKeys, mapKeysDeep, snakeCase
 * @keywords camel case to snake case, convert request keys, decamelize, underscore keys
 * @example
 * snakeCaseKeys({ userId: 7, lineItems: [{ unitPrice: 2 }] }); // => { user_id: 7, line_items: [{ unit_price: 2 }] }
 * snakeCaseKeys({ rawBody: { keepMe: 1 } }, { deep: false }); // => { raw_body: { keepMe: 1 } }
 */
export function snakeCaseKeys<T, Deep extends boolean = true, Kept extends string | RegExp = never>(
  value: T,
  options?: KeyCaseOptions<Deep, Kept> | number,
  guard?: object,
): ConvertedKeys<T, 'snake', Deep, Kept>;
export function snakeCaseKeys(value: unknown, options?: KeyCaseOptions | number, guard?: unknown): unknown {
  return convertKeys(value, snakeCase, known, options, guard);
}
