import { joinIfNested } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';

/**
 * Makes an object from a list of keys and a list of values.
 *
 * @param [keys] The names of the properties. Of two that are the same, the later wins. By default, none.
 * @param [values] What each key gets, by index. A key beyond their end gets `undefined`. By default, none.
 * @returns A new plain object.
 * @see fromPairs, zipObjectDeep, zip, keyBy
 * @keywords two arrays to object, header and row to record, combine keys and values
 * @example
 * zipObject(['id', 'city'], [7, 'Oslo']); // => { id: 7, city: 'Oslo' }
 * zipObject(['id', 'city'], [7]); // => { id: 7, city: undefined }
 */
export function zipObject<Value, Key extends PropertyKey = string>(
  keys: List<Key>,
  values: ArrayLike<Value>,
): Record<Key, Value> & Record<string, Value>;
export function zipObject<Value = never>(
  keys?: List<PropertyKey>,
  values?: List<Value>,
): Record<string, Value | undefined>;
export function zipObject(keys?: List<PropertyKey>, values?: List<unknown>): object {
  const result = {};
  if (!keys) return result;
  const valueCount = values ? values.length : 0;
  for (let index = 0; index < keys.length; index++) {
    writeKey(result, joinIfNested(keys[index]), index < valueCount ? values![index] : undefined);
  }
  return result;
}
