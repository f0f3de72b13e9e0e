import { flattenOnce } from '@dashlet/list';
import { toKey } from '@dashlet/path';
import { rebuild, type IsOpaque } from '@dashlet/tree';

/** `T` without the keys `K` at any depth. If `K` is any string, each key may be missing. */
export type DeepOmitted<T, K extends PropertyKey> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, DeepOmitted<Value, K>>
    : T extends ReadonlySet<infer Value>
      ? Set<DeepOmitted<Value, K>>
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? DeepOmitted<T[number], K>[]
          : { -readonly [P in keyof T]: DeepOmitted<T[P], K> }
        : IsOpaque<T> extends true
          ? T
          : string extends K
            ? { [P in keyof T]?: DeepOmitted<T[P], K> }
            : { [P in keyof T as Exclude<P, K>]: DeepOmitted<T[P], K> };

/**
 * Copies nested data without the given keys, at any depth.
 *
 * Arrays, Sets, Maps, plain objects and instances of your classes are copied, with their cycles and shared references.
 * An instance keeps its class and its own enumerable properties. Dates, errors and other built-ins are not looked into.
 *
 * @param data The nested structure to copy, which stays as it is.
 * @param keys The names to leave out wherever they appear, one by one or in an array. They are not paths.
 * @returns A copy of the same shape, without those keys.
 * @see omit, mapValuesDeep, cloneDeep
 * @keywords remove key recursively, strip __typename, redact nested fields
 * @example
 * omitDeep({ token: 'a', users: [{ id: 1, token: 'b' }] }, 'token'); // => { users: [{ id: 1 }] }
 */
export function omitDeep<T, K extends PropertyKey = never>(
  data: T,
  ...keys: (K | readonly K[])[]
): DeepOmitted<T, K>;
export function omitDeep(data: unknown, ...keys: unknown[]): unknown {
  const given = flattenOnce(keys);
  // An object has the key 1 as '1', and a Map has it as it is.
  const dropped = new Set(given.concat(given.map(toKey)));
  return rebuild(data, { opensInstances: true, drops: (key) => dropped.has(key) });
}
